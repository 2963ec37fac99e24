import { useMemo } from 'react';
import type { ChartOverlay } from '../api/types';
import { shapesOf } from '../geo/figures';
import { Z } from './context';
import { usePlaces } from './places';
import { ShapeLayer, type ChartItem } from './ShapeLayer';

export function PlaceLayer({ overlays }: { overlays: ChartOverlay[] }) {
  const places = usePlaces(overlays);
  const items = useMemo(
    () =>
      places.map<ChartItem>(({ key, name, areas }) => ({
        id: key,
        ink: 'place',
        hollow: true,
        fine: true,
        label: name,
        shapes: shapesOf({ areas }),
      })),
    [places],
  );
  return <ShapeLayer items={items} zIndex={Z.places} />;
}
