import type { Delivery } from '../api/types';
import { formatDuration, formatSpan, formatUtc, millis, parseDuration } from '../time/time';
import type { Tone } from '../ui/Tag';

const STATUSES: Record<Delivery['status'], [word: string, tone: Tone]> = {
  'not-sent': ['Never sent', 'bad'],
  queued: ['Waiting', 'warn'],
  unconfirmed: ['Not confirmed', 'warn'],
  sent: ['Sent', 'good'],
  delivered: ['Delivered to the ship', 'good'],
};

export function describeStatus({ status, reason, cancellation, late, simulated }: Delivery): [string, Tone] {
  const [word, usual] = STATUSES[status];
  const named = cancellation ? `Cancellation ${word.toLowerCase()}` : word;
  if (simulated && usual === 'good') return [`${named} (simulated)`, 'simulated'];
  return [named, late ? 'bad' : reason === 'scheduled' ? 'plain' : usual];
}

/** Why it waits, and for how much longer. */
export function describeWait({ detail, expectedAt }: Delivery, now: number): string {
  const wait = expectedAt === undefined ? 0 : millis(expectedAt) - now;
  return [detail, wait >= 1000 && `Expected in ${formatSpan(wait)}.`].filter(Boolean).join(' ');
}

export function describeHeld({ mayHold }: Delivery): string {
  const revisions = mayHold.map(
    ({ revision, until }) => `revision ${revision} ${until ? `until ${formatUtc(until)}` : 'with no end'}`,
  );
  return revisions.length > 0 ? `Ships may show ${revisions.join(', or ')}.` : '';
}

export const describeLead = (lead: string): string =>
  parseDuration(lead) === 0 ? 'At its start' : `${formatDuration(lead)} before its start`;

const IN_DUE_COURSE: Delivery['reason'][] = [undefined, 'approval', 'scheduled', 'parent', 'next', 'not-acknowledged'];

/** The late ones first. A simulator does not hold up a message that has a real station. */
export const heldUp = (message: { simulated: boolean; delivery: Delivery[] }): Delivery[] =>
  message.delivery
    .filter(({ simulated }) => message.simulated || !simulated)
    .filter(({ late, reason }) => late || !IN_DUE_COURSE.includes(reason))
    .toSorted((a, b) => Number(b.late) - Number(a.late));

/** The stations that still have a cancellation to send. */
export const beingCancelled = (delivery: Delivery[]): Delivery[] =>
  delivery.filter(({ cancellation, ongoing }) => cancellation && ongoing);
