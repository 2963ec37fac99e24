import { NativeSelect, Radio, Stack } from '@mantine/core';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { answer, api, asBody } from '../api/client';
import { useStations } from '../api/queries';
import { randomKey } from '../editor/drafts';
import { millis } from '../time/time';
import { Dialog } from '../ui/Dialog';
import { Note } from '../ui/Note';
import { nameOf, type Vessel } from './queries';

const QUESTIONS = [
  { title: 'Persons on board', content: { type: 'interrogation', fi: 16 } },
  { title: 'Dangerous cargo', content: { type: 'interrogation', fi: 25 } },
  { title: 'Extended data: air draught, ports, equipment', content: { type: 'interrogation', fi: 24 } },
  { title: 'Which messages she understands', content: { type: 'capability-interrogation' } },
];

/** Sends a question from a station that has heard the ship, and goes to the page where the answer will stand. */
export function AskDialog({ vessel, onClose }: { vessel: Vessel; onClose: () => void }) {
  const [, navigate] = useLocation();
  const heardAt = (id: string) => millis(vessel.heardBy[id] ?? 0);
  const stations = (useStations().data ?? [])
    .filter(({ id }) => id in vessel.heardBy)
    .toSorted((a, b) => heardAt(b.id) - heardAt(a.id));
  const [question, setQuestion] = useState('0');
  const [station, setStation] = useState(stations[0]?.id);
  const [attempt] = useState(randomKey);

  async function ask() {
    const { id } = await answer(
      api.POST('/api/v1/messages', {
        params: { header: { 'Idempotency-Key': `${attempt}-${question}-${station}` } },
        body: asBody({ stations: [station], destination: vessel.mmsi, content: QUESTIONS[Number(question)]?.content }),
      }),
    );
    navigate(`/messages/${id}`);
  }

  return (
    <Dialog
      title={`Ask ${nameOf(vessel)}`}
      confirm="Send the question"
      disabled={!station}
      action={ask}
      onClose={onClose}
    >
      <Radio.Group label="For" value={question} onChange={setQuestion}>
        <Stack gap={6} mt={4}>
          {QUESTIONS.map(({ title }, i) => (
            <Radio key={title} value={String(i)} label={title} />
          ))}
        </Stack>
      </Radio.Group>
      <NativeSelect
        label="From"
        data={stations.map(({ id, name }) => ({ value: id, label: name }))}
        value={station}
        onChange={(event) => setStation(event.target.value)}
      />
      {!station && <Note tone="warn">The station that heard her is no longer there.</Note>}
      {vessel.simulated && <Note tone="simulated">This ship is simulated. Nothing goes on the air.</Note>}
    </Dialog>
  );
}
