import { useStations } from '../api/queries';
import type { Message } from '../api/types';
import { useNow } from '../time/clock';
import { Ago, Countdown } from '../time/Relative';
import { formatSpan, formatUtc, millis, MINUTE } from '../time/time';
import { OutcomeText } from './status';

export function TimeLeft({ message: { state, startsAt, endsAt } }: { message: Message }) {
  const now = useNow();
  if (state !== 'active' && state !== 'scheduled') return null;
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

export function LastOutcome({ message: { lastTransmission: last } }: { message: Message }) {
  if (!last) return <span className="muted">Nothing sent</span>;
  return (
    <span>
      <OutcomeText outcome={last.outcome} simulated={last.simulated} /> <Ago time={last.at} />
    </span>
  );
}

export function NextTransmission({ message: { nextTransmissionAt, stations: ids } }: { message: Message }) {
  const down = useStations().data?.filter(({ id, health }) => ids.includes(id) && health.link !== 'up') ?? [];
  if (!nextTransmissionAt) return null;
  return down.length > 0 ? (
    <strong className="toned" data-tone="bad">
      Link down: {down.map((station) => station.name).join(', ')}
    </strong>
  ) : (
    <span>
      next <Countdown time={nextTransmissionAt} />
    </span>
  );
}
