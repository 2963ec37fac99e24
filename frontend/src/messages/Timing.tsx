import { obstacleOf } from '../api/health';
import { isPublished, useStations } from '../api/queries';
import type { Message } from '../api/types';
import { useNow } from '../time/clock';
import { Ago, Countdown, Utc } from '../time/Relative';
import { formatSpan, formatUtc, millis, MINUTE } from '../time/time';
import { DeliveryStatus } from './Delivery';
import { OutcomeText } from './status';

/** Of a recurring message, that of its next occurrence. */
export function TimeLeft({ message }: { message: Message }) {
  const { state, startsAt } = message;
  const endsAt = message.occurrences[0]?.end ?? message.endsAt;
  const now = useNow();
  if (!isPublished(state)) return null;
  if (millis(startsAt) > now + MINUTE)
    return <span title={formatUtc(startsAt)}>starts in {formatSpan(millis(startsAt) - now)}</span>;
  if (!endsAt) return <span>until cancelled</span>;
  const left = millis(endsAt) - now;
  return (
    <time
      dateTime={endsAt}
      title={`Ends ${formatUtc(endsAt)}`}
      className="toned"
      data-tone={left < 10 * MINUTE ? 'warn' : undefined}
    >
      {left > 0 ? `${formatSpan(left)} left` : 'ended'}
    </time>
  );
}

/** A cancelled message ended when it was cancelled, unless its own end came first. */
export function RealEnd({ message: { state, endsAt, updatedAt } }: { message: Message }) {
  if ((state === 'cancelled' || state === 'cancelling') && (!endsAt || millis(updatedAt) < millis(endsAt)))
    return (
      <span>
        Cancelled <Utc time={updatedAt} />
      </span>
    );
  return endsAt ? <Utc time={endsAt} /> : 'When cancelled';
}

/** The outcome of an earlier copy must not pass for that of a revision or cancellation that is still waiting. */
export function LastOutcome({ message }: { message: Message }) {
  const { lastTransmission: last, state, revision } = message;
  if (!last) return <OutcomeAgo />;
  // Nor must a simulator's pass for that of a real station.
  const real = last.simulated && message.delivery.find(({ simulated }) => !simulated);
  if (real) return <DeliveryStatus delivery={real} />;
  const over = state === 'cancelled' || state === 'expired';
  if (!last.cancellation && (state === 'cancelling' || (last.revision < revision && !over)))
    return (
      <strong className="toned" data-tone="warn">
        {state === 'cancelling' ? 'Cancellation' : 'Revision'} not sent yet
      </strong>
    );
  if (last.cancellation) return <OutcomeAgo last={last} of="Cancellation" />;
  if (last.revision < revision) return <OutcomeAgo last={last} of={`Revision ${last.revision}`} />;
  return <OutcomeAgo last={last} of={state === 'cancelled' ? 'Last copy' : undefined} />;
}

type Sent = Pick<NonNullable<Message['lastTransmission']>, 'at' | 'outcome' | 'simulated'>;

export function OutcomeAgo({ last, of }: { last?: Sent; of?: string }) {
  if (!last) return <span className="muted">Nothing sent</span>;
  return (
    <span>
      {of && `${of}: `}
      <OutcomeText outcome={last.outcome} simulated={last.simulated} /> <Ago time={last.at} />
    </span>
  );
}

/** A countdown, unless a station cannot send: then the time would be a false promise. */
export function NextTransmission({ at, stations: ids }: { at?: string; stations: string[] }) {
  const stations = useStations().data?.filter(({ id }) => ids.includes(id)) ?? [];
  const stopped = stations.find(obstacleOf);
  if (!at) return null;
  return stopped ? (
    <strong className="toned" data-tone="bad">
      {obstacleOf(stopped)}
      {stations.length > 1 && `: ${stopped.name}`}
    </strong>
  ) : (
    <span>
      next <Countdown time={at} />
    </span>
  );
}
