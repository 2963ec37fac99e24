import { useNow } from './clock';
import { formatLocal, formatSpan, formatUtc, millis } from './time';

/** "12 s ago", counting. */
export function Ago({ time }: { time: string }) {
  const span = useNow() - millis(time);
  return (
    <time dateTime={time} title={formatUtc(time, true)}>
      {formatSpan(span)} ago
    </time>
  );
}

/** "in 3 min", counting down to `passed`. */
export function Countdown({ time, passed = 'due now' }: { time: string; passed?: string }) {
  const span = millis(time) - useNow();
  return (
    <time dateTime={time} title={formatUtc(time, true)}>
      {span > 0 ? `in ${formatSpan(span)}` : passed}
    </time>
  );
}

export function Utc({ time, seconds = false }: { time: string; seconds?: boolean }) {
  return (
    <time dateTime={time} title={formatLocal(time)} className="nowrap">
      {formatUtc(time, seconds)}
    </time>
  );
}
