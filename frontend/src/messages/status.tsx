import { Group } from '@mantine/core';
import type { Message, MessageState, Outcome } from '../api/types';
import { SimulatedTag, Tag, type Tone } from '../ui/Tag';

type Wording = [word: string, tone: Tone, meaning: string];

/** No state is green: only an outcome shows that anything went out. */
export const STATES: Record<MessageState, Wording> = {
  draft: ['Draft', 'plain', 'Stored only. Nothing goes out.'],
  'awaiting-approval': ['Awaiting approval', 'warn', 'Nothing goes out until a second person approves it.'],
  scheduled: ['Scheduled', 'plain', 'Published, and waiting for its time.'],
  active: ['Active', 'info', 'Being repeated. The outcome tells whether it goes out.'],
  cancelling: ['Cancelling', 'warn', 'Stopped. The cancellation is being repeated.'],
  cancelled: ['Cancelled', 'plain', 'Stopped by an operator.'],
  expired: ['Expired', 'plain', 'Its end has passed.'],
  delivered: ['Delivered', 'good', "The ship's transponder acknowledged it. Nobody need have read it."],
  unconfirmed: ['Unconfirmed', 'warn', 'The ship never acknowledged it.'],
};

export const OUTCOMES: Record<Outcome, Wording> = {
  written: ['Written, not confirmed', 'warn', 'Given to the transponder, which has not said that it went out.'],
  transmitted: ['Transmitted', 'good', 'The transponder says that it went out.'],
  acknowledged: ['Acknowledged', 'good', "The ship's transponder acknowledged it."],
  unacknowledged: ['Not acknowledged', 'bad', 'It went out, and the ship did not answer.'],
  refused: ['Refused', 'bad', 'The transponder would not send it.'],
  unknown: ['Outcome unknown', 'bad', 'The transponder never said what became of it.'],
};

export function StateTags({ message }: { message: Pick<Message, 'state' | 'simulated' | 'approval' | 'urgent'> }) {
  const [word, tone, meaning] = STATES[message.state];
  return (
    <Group gap={4} wrap="nowrap" flex="none">
      <Tag tone={tone} title={meaning}>
        {word}
      </Tag>
      {message.approval && message.state !== 'awaiting-approval' && (
        <Tag tone="warn" title="The old revision goes out until a second person approves the new one.">
          Revision waits
        </Tag>
      )}
      {message.urgent && (
        <Tag tone="warn" title="It goes out ahead of other new messages.">
          Urgent
        </Tag>
      )}
      {message.simulated && <SimulatedTag />}
    </Group>
  );
}

export function OutcomeText({ outcome, simulated }: { outcome: Outcome; simulated: boolean }) {
  const [word, tone, meaning] = OUTCOMES[outcome];
  const pretended = simulated && tone === 'good';
  return (
    <strong
      className="toned"
      data-tone={pretended ? 'simulated' : tone}
      title={pretended ? 'Nothing went on the air.' : meaning}
    >
      {word}
      {pretended && ' (simulated)'}
    </strong>
  );
}
