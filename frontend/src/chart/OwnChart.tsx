import { useMemo } from 'react';
import type { ChartFile } from '../api/types';
import { useLayer } from './context';
import { ownChartLayer } from './ownCharts';

export default function OwnChart({ chart, zIndex }: { chart: ChartFile; zIndex: number }) {
  useLayer(useMemo(() => ownChartLayer(chart, zIndex), [chart, zIndex]));
  return null;
}
