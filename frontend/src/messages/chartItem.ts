import { replaceEqualDeep } from '@tanstack/react-query';
import type { Message } from '../api/types';
import type { Ink } from '../chart/palette';
import type { ChartItem } from '../chart/ShapeLayer';
import { asDoc } from '../form/json';
import { shapesOf } from '../geo/figures';
import { symbolOf } from '../marks/mark';
import { isInTrouble, kindOf } from './kinds';

export function inkOf(message: Message): Ink {
  const kind = kindOf(message);
  if (message.state === 'active') return kind === 'other' ? 'notice' : kind;
  return message.state === 'scheduled' ? 'coming' : 'muted';
}

const lastDrawn = new WeakMap<object, ChartItem>();

/** A message on the chart, as ships get it. It stays the same object for as long as it looks the same. */
export function chartItemOf(message: Message): ChartItem {
  const flagged = isInTrouble(message);
  const content = asDoc(message.asReceived);
  const before = lastDrawn.get(content);
  const item = replaceEqualDeep<ChartItem>(before, {
    id: message.id,
    shapes: before?.shapes ?? shapesOf(content),
    label: `${flagged ? 'HELD UP: ' : ''}${message.title}${message.simulated ? ' (simulated)' : ''}`,
    ink: inkOf(message),
    dashed: message.state !== 'active',
    flagged,
    symbol: symbolOf(content),
  });
  lastDrawn.set(content, item);
  return item;
}
