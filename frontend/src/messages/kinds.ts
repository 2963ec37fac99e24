import type { Message } from '../api/types';
import { asDoc, asNumber } from '../form/json';
import { heldUp } from './deliveryWords';

/** What a message asks of a ship. The chart gives each its own colour and pattern. */
export const KINDS = {
  distress: 'Distress',
  keepOut: 'Keep out',
  notice: 'Caution',
  open: 'Open to ships',
  other: 'Other messages',
};

export type Kind = keyof typeof KINDS;

// Codes of SN.1/Circ.289, table 11.11.
const KEEP_OUT = [2, 5, 18, 19, 32, 33, 34, 35, 36, 37, 38, 41, 42, 82, 106];
const OPEN = [40, 43, 44, 45, 84, 85, 88, 89, 90, 108, 120, 121, 122];

export function kindOf({ type, content }: Pick<Message, 'type' | 'content'>): Kind {
  const code = asNumber(asDoc(content).notice);
  if (type === 'route') return 'open';
  if (code === undefined) return 'other';
  if (code >= 64 && code <= 76) return 'distress';
  if (KEEP_OUT.includes(code)) return 'keepOut';
  return OPEN.includes(code) ? 'open' : 'notice';
}

/** Ships are not getting what the author wants them to have. */
export const isInTrouble = (message: Message): boolean => message.state === 'unconfirmed' || heldUp(message).length > 0;
