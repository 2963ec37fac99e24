import { useDebouncedValue } from '@mantine/hooks';
import { useMemo, type ReactNode } from 'react';
import { useMessages } from '../api/messageLists';
import { LIVE_STATES } from '../api/queries';
import type { Preview } from '../api/types';
import { Chart } from '../chart/Chart';
import { Z } from '../chart/context';

import { usePalette } from '../chart/palette';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';

import { InView } from '../chart/view';
import { useForm } from '../form/context';

import { figuresOf, shapesOf, type Shape } from '../geo/figures';
import { HeardMarkLayer } from '../marks/HeardMarkLayer';
import { symbolOf } from '../marks/mark';
import { chartItemOf } from '../messages/chartItem';
import { VesselLayer } from '../traffic/VesselLayer';
import { ShoreLayer } from '../watch/ShoreLayer';
import { ShowAllButton } from '../watch/ShowAllButton';

import { DisplayLayer, useDisplayPicture } from './DisplayCheck';
import { DrawingLayer } from './DrawingLayer';

interface Props {
  preview?: Preview;
  /** The message being revised, which is left out of the background. */
  except?: string;
  /** Brought into view whenever they change. */
  shown: Shape[];
  children?: ReactNode;
}

/** The form's content, to be drawn and dragged, under what ships will decode. */
export function EditorChart({ preview, except, shown, children }: Props) {
  const { doc } = useForm();
  const figures = useMemo(() => figuresOf(doc.content, '/content'), [doc.content]);
  const drawn = useMemo<ChartItem[]>(
    () => [{ id: 'drawn', ink: 'drawn', shapes: figures.map(({ shape }) => shape), symbol: symbolOf(doc.content) }],
    [figures, doc.content],
  );
  const received = useMemo<ChartItem[]>(
    () => [{ id: 'received', ink: 'received', dashed: true, hollow: true, shapes: shapesOf(preview?.asReceived) }],
    [preview],
  );

  // The chart follows what is typed, once the typing has paused. It holds still under the mouse.
  const [settled] = useDebouncedValue(figures, 600);
  const typing = document.activeElement?.matches('input, textarea') === true && !document.querySelector('.chart:hover');

  return (
    <Chart buttons={<ShowAllButton label="Zoom to the shape" shapes={drawn[0]?.shapes ?? []} />}>
      <ShoreLayer />
      <VesselLayer />
      <HeardMarkLayer />
      <Background except={except} />
      <DisplayLayer preview={preview} />
      <ShapeLayer items={drawn} />
      <ShapeLayer items={received} zIndex={Z.overlay} />
      <InView shapes={drawn[0]?.shapes ?? []} when="opened" />
      <InView shapes={shown} when={shown} />
      <InView shapes={typing ? settled.map(({ shape }) => shape) : []} when={settled} />
      <DrawingLayer figures={figures} />
      {figures.length > 0 && <Legend preview={preview} />}
      {children}
    </Chart>
  );
}

const muted = new WeakMap<ChartItem, ChartItem>();

function mutedItem(item: ChartItem): ChartItem {
  const known = muted.get(item) ?? { ...item, ink: 'muted' };
  muted.set(item, known);
  return known;
}

function Background({ except }: { except?: string }) {
  const messages = useMessages(LIVE_STATES, true).data;
  const items = useMemo(
    () =>
      (messages ?? [])
        .filter(({ id }) => id !== except)
        .map(chartItemOf)
        .map(mutedItem),
    [messages, except],
  );
  return <ShapeLayer items={items} zIndex={Z.background} />;
}

function Legend({ preview }: { preview?: Preview }) {
  const picture = useDisplayPicture(preview);
  const palette = usePalette();
  return (
    <div className="chart-legend">
      <div>
        <i style={{ color: palette.drawn }} />
        As you drew it
      </div>
      <div>
        <i style={{ color: palette.received, borderTopStyle: 'dashed' }} />
        As ships will get it
      </div>
      {picture && (
        <div>
          <i style={{ color: palette.display }} />
          As {picture.display} shows it
        </div>
      )}
    </div>
  );
}
