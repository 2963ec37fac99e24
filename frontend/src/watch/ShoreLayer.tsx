import { useMemo } from 'react';
import { useSites, useStations } from '../api/queries';
import type { Station } from '../api/types';
import { METRES_IN_A_MILE } from '../geo/coverage';
import { Z } from '../chart/context';
import type { Ink } from '../chart/palette';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import type { Position } from '../geo/position';

const markOf = (ink: Ink, { id, name, position }: { id: string; name: string; position?: Position }): ChartItem[] =>
  position ? [{ id, ink, label: name, shapes: [{ shape: 'point', center: position }] }] : [];

const rangeOf = ({ id, position, rangeNm }: Station): ChartItem[] =>
  position
    ? [
        {
          id: `${id} range`,
          ink: 'muted',
          dashed: true,
          hollow: true,
          shapes: [{ shape: 'circle', center: position, radiusM: rangeNm * METRES_IN_A_MILE }],
        },
      ]
    : [];

/** Our own stations with their ranges, and our measuring sites. */
export function ShoreLayer() {
  const stations = useStations().data;
  const sites = useSites().data;
  const items = useMemo(
    () => [
      ...(stations ?? []).flatMap((station) => [...rangeOf(station), ...markOf('muted', station)]),
      ...(sites ?? []).flatMap((site) => markOf('site', site)),
    ],
    [stations, sites],
  );
  return <ShapeLayer items={items} zIndex={Z.background} />;
}
