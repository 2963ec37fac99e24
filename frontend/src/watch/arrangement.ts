import { LIVE_STATES } from '../api/queries';
import type { Message } from '../api/types';
import { textOf } from '../messages/describe';
import { isInTrouble, kindOf } from '../messages/kinds';
import { millis } from '../time/time';

export interface Arrangement {
  words?: string;
  station?: string;
  /** A kind of message, or "trouble". */
  show?: string;
  order?: string;
}

const endOf = (message: Message) => millis(message.occurrences[0]?.end ?? message.endsAt ?? '9999');

export const ORDERS: Record<string, [title: string, compare: (a: Message, b: Message) => number]> = {
  newest: ['Newest first', (a, b) => LIVE_STATES.indexOf(a.state) - LIVE_STATES.indexOf(b.state)],
  ending: ['Ending first', (a, b) => endOf(a) - endOf(b)],
  title: ['By title', (a, b) => a.title.localeCompare(b.title)],
};

const urgency = (message: Message) =>
  isInTrouble(message) ? 2 + Number(message.delivery.some(({ late }) => late)) : Number(kindOf(message) === 'distress');

/** Whatever the order, trouble comes first and distress next. The messages are given newest first. */
export function arranged(messages: Message[], { words = '', station, show, order = 'newest' }: Arrangement): Message[] {
  const wanted = words.toLowerCase().split(/\s+/);
  const wording = (message: Message) =>
    [message.title, textOf(message.content), message.destination, message.destinationName, message.createdBy]
      .join(' ')
      .toLowerCase();
  return messages
    .filter(
      (message) =>
        !station || message.delivery.some((on) => on.station === station) || message.stations.includes(station),
    )
    .filter((message) => !show || (show === 'trouble' ? isInTrouble(message) : kindOf(message) === show))
    .filter((message) => wanted.every((word) => wording(message).includes(word)))
    .map((message) => ({ message, urgency: urgency(message) }))
    .sort((a, b) => b.urgency - a.urgency || (ORDERS[order]?.[1](a.message, b.message) ?? 0))
    .map(({ message }) => message);
}
