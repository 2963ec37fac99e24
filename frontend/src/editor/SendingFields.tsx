import { Divider } from '@mantine/core';
import type { ReactNode } from 'react';
import type { MessageType } from '../api/types';
import { useField } from '../form/context';
import { CodeField } from '../form/fields';
import type { Schema } from '../form/schema';
import { StationsField } from '../form/StationsField';
import { DurationField } from '../form/timeFields';
import { editionCodes } from '../messages/editions';
import { formatDuration } from '../time/time';
import { DestinationField } from './DestinationField';

/** The rest of a request, around the fields of its content. */
export function SendingFields({ info, schema, children }: { info: MessageType; schema: Schema; children: ReactNode }) {
  const addressing = schema['x-addressing'] ?? info.addressing;
  const addressed = useField('/destination').value !== undefined;
  const editions = editionCodes(info.editions);
  return (
    <>
      {addressing === 'addressed' && <DestinationField required />}
      {children}
      <Divider />
      <StationsField pointer="/stations" label="Send from" />
      <div className="field-grid">
        {(addressing === 'either' || (addressing === 'broadcast' && addressed)) && (
          <div className="wide">
            <DestinationField required={false} />
          </div>
        )}
        <DurationField
          pointer="/every"
          label="Repeat every"
          placeholder={`${formatDuration(info.defaultEvery)} (usual)`}
        />
        {editions.length > 1 && (
          <CodeField pointer="/edition" label="Edition" codes={editions} placeholder={editions[0]?.title} />
        )}
      </div>
    </>
  );
}
