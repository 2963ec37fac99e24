import { isPublished } from '../api/queries';
import type { Message } from '../api/types';

import { millis } from '../time/time';

export const isInForce = ({ state, startsAt }: Message, now: number): boolean =>
  isPublished(state) && millis(startsAt) <= now;

export function comingUp(messages: Message[], now: number, span: number) {
  return messages
    .filter(({ state }) => isPublished(state))
    .flatMap((message) =>
      (message.recurrence ? message.occurrences : [{ start: message.startsAt, end: message.endsAt }]).flatMap(
        ({ start, end }) => [
          { message, what: 'Starts', at: start },
          ...(end ? [{ message, what: 'Ends', at: end }] : []),
        ],
      ),
    )
    .filter(({ what, at }) => (what === 'Ends' || millis(at) > now) && millis(at) <= now + span)
    .sort((a, b) => millis(a.at) - millis(b.at));
}

export function changeOf({ state, revision }: Message): string {
  if (state === 'cancelled' || state === 'cancelling') return 'Cancelled';
  if (state === 'awaiting-approval') return 'Put up for approval';
  return revision > 1 ? `Revision ${revision}` : 'Published';
}
