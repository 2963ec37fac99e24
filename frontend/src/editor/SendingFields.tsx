import { Divider } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { MessageType, Preview } from '../api/types';
import { useField } from '../form/context';
import { CodeField, FlagField } from '../form/fields';
import { asText } from '../form/json';
import type { Schema } from '../form/schema';
import { StationsField } from '../form/StationsField';
import { DurationField } from '../form/timeFields';
import { describeLead } from '../messages/deliveryWords';
import { editionCodes } from '../messages/editions';
import { RecurrenceFields } from '../recurrence/RecurrenceFields';
import { formatDuration } from '../time/time';
import { DestinationField } from './DestinationField';
import { StationsInRange } from './StationsInRange';

const DRAWN_TYPES = ['area-notice', 'environmental'];
const DRAWINGS = [
  { value: 'portable', title: 'Portable' },
  { value: 'standard', title: 'Standard' },
];
const LEADS = ['PT0S', 'PT15M', 'PT1H', 'PT3H', 'PT6H', 'PT12H'];

/** Whether the content can start later than it is published, and be sent before that. */
const canGoAhead = ({ properties: { start, windows } = {} }: Schema) =>
  start ? !start['x-waits-for-start'] : windows !== undefined;

interface Props {
  info: MessageType;
  schema: Schema;
  preview?: Preview;
  children: ReactNode;
}

/** Folded away, unless it holds something unusual or a fault. */
function ForTechnicians({ info }: { info: MessageType }) {
  const editions = editionCodes(info.editions);
  const edition = useField('/edition');
  const drawing = useField('/drawing');
  const drawn = DRAWN_TYPES.includes(info.type);
  const unusual =
    (edition.value !== undefined && edition.value !== info.editions[0]) || Boolean(edition.error ?? drawing.error);
  const [opened, setOpened] = useState(false);
  if (!drawn && editions.length < 2) return null;
  return (
    <details open={opened || unusual} onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>For technicians</summary>
      <div className="field-grid">
        {drawn && <CodeField pointer="/drawing" label="Drawing" codes={DRAWINGS} placeholder="As its stations say" />}
        {editions.length > 1 && (
          <CodeField pointer="/edition" label="Edition" codes={editions} placeholder={editions[0]?.title} />
        )}
      </div>
    </details>
  );
}

/** The rest of a request, around the fields of its content. */
export function SendingFields({ info, schema, preview, children }: Props) {
  const addressing = schema['x-addressing'] ?? info.addressing;
  const addressed = useField('/destination').value !== undefined;
  const recurs = useField('/recurrence').value !== undefined;
  const linked = useField('/content/linkedTo').value !== undefined;
  const mayRecur =
    schema.properties?.start && schema.properties.end && addressing !== 'addressed' && !addressed && !linked;
  const ownLead = asText(useField('/lead').value);
  const leads = [...new Set(ownLead ? [...LEADS, ownLead] : LEADS)];

  return (
    <>
      {addressing === 'addressed' && <DestinationField required />}
      {children}
      {(recurs || mayRecur) && <RecurrenceFields preview={preview} />}
      <Divider />
      <StationsField pointer="/stations" label="Send from" />
      <StationsInRange />
      <div className="field-grid">
        {(addressing === 'either' || (addressing === 'broadcast' && addressed)) && (
          <div className="wide">
            <DestinationField required={false} />
          </div>
        )}
        <DurationField
          pointer="/every"
          label="Radio interval"
          placeholder={`${formatDuration(info.defaultEvery)} (usual)`}
        />
        {canGoAhead(schema) && (
          <CodeField
            pointer="/lead"
            label="First sent"
            codes={leads.map((value) => ({ value, title: describeLead(value) }))}
            placeholder="A day ahead (usual)"
          />
        )}
      </div>
      <FlagField
        pointer="/urgent"
        label="Urgent"
        description="Goes out ahead of other new messages on a busy station."
        omitWhenOff
      />
      <ForTechnicians info={info} />
    </>
  );
}
