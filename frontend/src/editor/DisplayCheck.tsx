import { Button, Checkbox } from '@mantine/core';
import { useMemo } from 'react';
import type { Preview } from '../api/types';
import { Z } from '../chart/context';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { useForm } from '../form/context';
import { shapesOf } from '../geo/figures';
import { Displays } from '../messages/Displays';
import { leadingVerdict } from '../messages/displayWords';
import { createStore } from '../ui/store';

const overlaid = createStore(false);

/** What a display will show, with the remedy and the switch for its picture. */
export function DisplayCheck({ preview }: { preview: Preview }) {
  const { set } = useForm();
  const shown = overlaid.useValue();
  const { display, remedy, drawn } = leadingVerdict(preview.displays) ?? {};
  return (
    <Displays displays={preview.displays}>
      {remedy && (
        <Button
          size="compact-sm"
          onClick={() => Object.entries(remedy.set).forEach(([name, value]) => set(`/${name}`, value))}
        >
          {remedy.title}
        </Button>
      )}
      {drawn && (
        <Checkbox
          label={`Draw it as ${display ?? ''} shows it`}
          checked={shown}
          onChange={(event) => overlaid.set(event.target.checked)}
        />
      )}
    </Displays>
  );
}

/** The picture of the display, while it is switched on. */
export function useDisplayPicture(preview?: Preview) {
  const shown = overlaid.useValue();
  const verdict = preview && leadingVerdict(preview.displays);
  return shown && verdict?.drawn ? verdict : undefined;
}

export function DisplayLayer({ preview }: { preview?: Preview }) {
  const drawn = useDisplayPicture(preview)?.drawn;
  const items = useMemo<ChartItem[]>(
    () => [{ id: 'display', ink: 'display', selected: true, shapes: shapesOf(drawn) }],
    [drawn],
  );
  return <ShapeLayer items={items} zIndex={Z.background} />;
}
