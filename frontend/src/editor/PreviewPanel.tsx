import { Button, Group, Loader, Modal, Stack, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Fault } from '../api/client';
import { useStations } from '../api/queries';
import type { Preview } from '../api/types';
import { useForm } from '../form/context';
import { describeFault, describePointer } from '../form/faults';
import { asList, asNumber } from '../form/json';
import type { Schema } from '../form/schema';
import { formatDistance } from '../geo/distance';
import { shapesOf } from '../geo/figures';
import { textOf } from '../messages/describe';
import { Sentences, Wire } from '../messages/Sentences';
import { useReceivedFacts } from '../messages/Summary';
import { Facts } from '../ui/Facts';
import { Meter } from '../ui/Meter';
import { Note, Warnings } from '../ui/Note';
import { Section } from '../ui/Page';
import { DisplayCheck } from './DisplayCheck';
import type { PreviewState } from './usePreview';

interface Props {
  state: PreviewState;
  schema: Schema;
  /** Faults that only say that a field is still empty. */
  missing: Fault[];
  children?: ReactNode;
}

export function PreviewPanel({ state: { preview, refusal, failure, current }, schema, missing, children }: Props) {
  const { doc, faults } = useForm();
  const root = { properties: { content: schema } };
  const limits =
    useStations().data?.flatMap(({ id, maxSlots }) => (asList(doc.stations).includes(id) ? [maxSlots] : [])) ?? [];
  const tooLong = asNumber(refusal?.problem.slots);
  const maxSlots = asNumber(refusal?.problem.maxSlots) ?? (limits.length > 0 ? Math.min(...limits) : undefined);
  return (
    <>
      <Group className="side-head" justify="space-between">
        <Title order={2} fz="lg">
          What ships will get
        </Title>
        {!current && <Loader size={14} aria-hidden />}
      </Group>
      <Stack className="side-body" gap="sm" tabIndex={0} aria-busy={!current}>
        {children}
        {failure && <Note tone="bad">No preview: the server could not be asked. What you have typed is kept.</Note>}
        {maxSlots !== undefined &&
          (preview?.parts.map((part) => part.slots) ?? (tooLong ? [tooLong] : [])).map((slots, i, all) => (
            <SlotMeter key={i} name={all.length > 1 ? `Part ${i + 1}` : 'Size'} slots={slots} max={maxSlots} />
          ))}
        {faults.map((fault, i) => (
          <Note key={i} tone="bad">
            {describeFault(fault, root, doc)}
          </Note>
        ))}
        {missing.length > 0 && <Text c="dimmed">{schema.description}</Text>}
        {missing.length > 0 && (
          <Note tone="plain">
            <strong>Still needed</strong>
            <ul>
              {missing.map((fault, i) => (
                <li key={i}>
                  {fault.detail.startsWith('is required')
                    ? describePointer(fault.pointer, root, doc)
                    : describeFault(fault, root, doc)}
                </li>
              ))}
            </ul>
          </Note>
        )}
        {preview && <Received preview={preview} />}
      </Stack>
    </>
  );
}

const MAX_BOXES = 12;

function SlotMeter({ name, slots, max }: { name: string; slots: number; max: number }) {
  const over = slots > max;
  return (
    <div>
      <Group justify="space-between" mb={3}>
        <Text c="dimmed">{name}</Text>
        <Text fw={600} c={over ? 'var(--bad)' : undefined}>
          {over ? `${slots} slots; the limit is ${max}` : `${slots} of ${max} slots`}
        </Text>
      </Group>
      <Meter
        label={`${name} in slots`}
        boxes
        value={slots}
        max={Math.min(MAX_BOXES, Math.max(slots, max))}
        tone={over ? 'bad' : 'info'}
      />
    </div>
  );
}

function Received({ preview }: { preview: Preview }) {
  const [opened, setOpened] = useState(false);
  const { maxErrorM, asReceived, warnings, parts } = preview;
  const text = textOf(asReceived);
  return (
    <>
      <Warnings warnings={warnings} />
      <DisplayCheck preview={preview} />
      <Facts
        facts={[
          ...useReceivedFacts(preview, ['text']),
          ['Largest error', shapesOf(asReceived).length > 0 && formatDistance(maxErrorM)],
        ]}
      />
      {text && (
        <Section title="Text as ships will read it">
          <Wire lines={[text]} />
        </Section>
      )}
      <div>
        <Button variant="default" size="compact-sm" onClick={() => setOpened(true)}>
          Show the sentences
        </Button>
      </div>
      <Modal opened={opened} onClose={() => setOpened(false)} title="Sentences" size={760}>
        <Sentences parts={parts} />
        <Text c="dimmed" size="xs" mt="sm">
          The linkage ID, sequence number and channel are settled when the message is sent.
        </Text>
      </Modal>
    </>
  );
}
