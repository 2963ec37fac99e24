import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { answer, api } from '../api/client';
import { Z } from '../chart/context';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { useNow } from '../time/clock';
import { millis, MINUTE } from '../time/time';

const SHOWN_FOR = 18 * MINUTE;

/** The aids to navigation that others send. */
export function HeardMarkLayer() {
  const marks = useQuery({
    queryKey: ['heard-mark'],
    queryFn: async () => (await answer(api.GET('/api/v1/heard-marks'))).items,
    refetchInterval: 20_000,
  }).data;
  const now = useNow(MINUTE);
  const items = useMemo(
    () =>
      (marks ?? []).flatMap(
        ({ mmsi, name, position, simulated, offPosition, aidType, virtual, heardAt }): ChartItem[] =>
          position && now - millis(heardAt) < SHOWN_FOR
            ? [
                {
                  id: `${mmsi} ${String(simulated)}`,
                  ink: offPosition ? 'distress' : 'place',
                  label: `${name ?? mmsi} (${simulated ? 'simulated' : 'heard'}${offPosition ? ', OFF POSITION' : ''})`,
                  shapes: [{ shape: 'point', center: position }],
                  symbol: { aidType, virtual },
                },
              ]
            : [],
      ),
    [marks, now],
  );
  return <ShapeLayer items={items} zIndex={Z.background} />;
}
