import { useMemo } from 'react';
import { Z } from '../chart/context';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { shapesOf } from '../geo/figures';
import { useZones } from './zones';

/** The zones with shapes of their own. One that follows a notice is seen as that notice. */
export function ZoneLayer() {
  const zones = useZones().data;
  const items = useMemo(
    () =>
      (zones ?? []).map(({ id, name, areas }): ChartItem => ({
        id,
        ink: 'site',
        dashed: true,
        hollow: true,
        label: `Zone: ${name}`,
        shapes: shapesOf(areas),
      })),
    [zones],
  );
  return <ShapeLayer items={items} zIndex={Z.background} />;
}
