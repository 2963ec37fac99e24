import type { Message } from '../api/types';
import type { Ink } from '../chart/palette';
import type { ChartItem } from '../chart/ShapeLayer';
import { shapesOf } from '../geo/figures';
import { isInTrouble, kindOf } from './kinds';

export function inkOf(message: Message): Ink {
  const kind = kindOf(message);
  if (message.state === 'active') return kind === 'other' ? 'notice' : kind;
  return message.state === 'scheduled' ? 'coming' : 'muted';
}

/** A message on the chart, as ships get it. */
export function chartItemOf(message: Message): ChartItem {
  const flagged = isInTrouble(message);
  return {
    id: message.id,
    shapes: shapesOf(message.asReceived),
    label: `${flagged ? 'HELD UP: ' : ''}${message.title}${message.simulated ? ' (simulated)' : ''}`,
    ink: inkOf(message),
    dashed: message.state !== 'active',
    flagged,
  };
}
