import { useMemo } from 'react';
import { HandleLayer } from '../chart/HandleLayer';
import { Sketch } from '../chart/Sketch';
import { useForm } from '../form/context';
import { valueAt } from '../form/json';
import { nextStep } from '../geo/drawing';
import type { Figure } from '../geo/figures';
import { handlesOf } from '../geo/handles';

/** Takes clicks for the value that is being picked, and otherwise lets the figures be dragged. */
export function DrawingLayer({ figures }: { figures: Figure[] }) {
  const { doc, set, chart } = useForm();
  const handles = useMemo(() => figures.flatMap(handlesOf), [figures]);
  const picking = chart?.picking;
  const step = picking && nextStep(picking.kind, valueAt(doc, picking.pointer));
  if (!picking || !step) return <HandleLayer handles={handles} onChange={set} />;
  return (
    <Sketch
      key={picking.pointer}
      pointer={picking.pointer}
      step={step}
      onClick={(value) => {
        set(picking.pointer, value);
        if (picking.kind === 'position' || !nextStep(picking.kind, value)) chart.pick(undefined);
      }}
      onDone={() => chart.pick(undefined)}
    />
  );
}
