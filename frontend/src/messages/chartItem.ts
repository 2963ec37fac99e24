import type { Message } from '../api/types';
import type { ChartItem } from '../chart/ShapeLayer';
import { shapesOf } from '../geo/figures';

/** A message on the chart, as ships get it. */
export const chartItemOf = (message: Message): ChartItem => ({
  id: message.id,
  shapes: shapesOf(message.asReceived),
  label: message.simulated ? `${message.title} (simulated)` : message.title,
  ink: message.state === 'active' ? 'notice' : message.state === 'scheduled' ? 'coming' : 'muted',
  dashed: message.state !== 'active',
});
