import { useMemo } from 'react';
import { useSites, useStations } from '../api/queries';
import { Z } from '../chart/context';
import type { Ink } from '../chart/palette';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import type { Position } from '../geo/position';

const markOf = (ink: Ink, { id, name, position }: { id: string; name: string; position?: Position }): ChartItem[] =>
  position ? [{ id, ink, label: name, shapes: [{ shape: 'point', center: position }] }] : [];

/** Our own stations and measuring sites. */
export function ShoreLayer() {
  const stations = useStations().data;
  const sites = useSites().data;
  const items = useMemo(
    () => [
      ...(stations ?? []).flatMap((station) => markOf('muted', station)),
      ...(sites ?? []).flatMap((site) => markOf('site', site)),
    ],
    [stations, sites],
  );
  return <ShapeLayer items={items} zIndex={Z.background} />;
}
