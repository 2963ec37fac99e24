import { Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useMay } from '../api/session';
import type { Message } from '../api/types';
import { requestOf, revise } from '../messages/request';
import { Dialog } from '../ui/Dialog';
import { Section } from '../ui/Page';
import { toast } from '../ui/toast';
import { Occurrences } from './Occurrences';
import { describeRecurrence } from './weekly';

/** When a stored message recurs. Skipping a date is a revision. */
export function MessageOccurrences({ message }: { message: Message }) {
  const [skipping, setSkipping] = useState<{ date: string; seen: Message }>();
  const may = useMay();
  if (!message.recurrence) return null;

  async function skip(date: string, seen: Message) {
    const recurrence = { ...seen.recurrence, except: [...(seen.recurrence?.except ?? []), date] };
    const { approval } = await revise(seen.id, seen.revision, { ...requestOf(seen), recurrence });
    if (approval) toast('Not skipped yet: it waits for a second person to approve it.', 'warn');
    else toast(`${date} is skipped.`);
  }

  return (
    <Section title="Recurs">
      <Stack gap={6}>
        {describeRecurrence(message.recurrence, message.content)}
        <Occurrences
          message={message}
          onSkip={may('operator') ? (date) => setSkipping({ date, seen: message }) : undefined}
        />
      </Stack>
      {skipping && (
        <Dialog
          title={`Leave out ${skipping.date}?`}
          confirm="Leave it out"
          action={() => skip(skipping.date, skipping.seen)}
          onClose={() => setSkipping(undefined)}
        >
          <Text>If ships have that date already, it is taken back. The other dates stay as they are.</Text>
        </Dialog>
      )}
    </Section>
  );
}
