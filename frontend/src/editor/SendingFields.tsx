import { Divider } from '@mantine/core';
import type { MessageType } from '../api/types';
import { useField } from '../form/context';
import { CodeField } from '../form/fields';
import type { Schema } from '../form/schema';
import { StationsField } from '../form/StationsField';
import { DurationField } from '../form/timeFields';
import { editionCodes } from '../messages/editions';
import { formatDuration } from '../time/time';
import { DestinationField } from './DestinationField';

/** All of a request but its content. */
export function SendingFields({ info, schema }: { info: MessageType; schema: Schema }) {
  const addressing = schema['x-addressing'] ?? info.addressing;
  const addressed = useField('/destination').value !== undefined;
  const editions = editionCodes(info.editions);
  return (
    <>
      <Divider />
      <StationsField pointer="/stations" label="Send from" />
      <div className="field-grid">
        {(addressing !== 'broadcast' || addressed) && <DestinationField required={addressing === 'addressed'} />}
        <DurationField
          pointer="/every"
          label="Repeat every"
          placeholder={`${formatDuration(info.defaultEvery)} (usual)`}
        />
        {editions.length > 1 && (
          <div className="wide">
            <CodeField pointer="/edition" label="Edition" codes={editions} placeholder={editions[0]?.title} />
          </div>
        )}
      </div>
    </>
  );
}
