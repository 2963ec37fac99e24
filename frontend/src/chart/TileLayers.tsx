import { ActionIcon, Button, Checkbox, Popover, Stack } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconStack2 } from '@tabler/icons-react';
import TileLayer from 'ol/layer/Tile';
import TileWMS from 'ol/source/TileWMS';
import XYZ from 'ol/source/XYZ';
import { lazy, Suspense, useMemo } from 'react';
import { useChartFiles, useChartLayers, useChartOverlays } from '../api/queries';
import type { ChartLayer } from '../api/types';
import { createStore } from '../ui/store';
import { useLayer, Z } from './context';
import { PlaceLayer } from './PlaceLayer';
import { isSeamarks } from './presets';

const OwnChart = lazy(() => import('./OwnChart'));

/** A page's content security policy admits the layers that there were when it was loaded. */
const blocked = createStore(false);
document.addEventListener('securitypolicyviolation', (event) => {
  if (event.effectiveDirective === 'img-src') blocked.set(true);
});

/** The charts, layers and overlays that an admin has added, and each operator's switches for them. */
export function TileLayers() {
  const layers = useChartLayers().data ?? [];
  const charts = useChartFiles().data ?? [];
  const overlays = useChartOverlays().data ?? [];
  const [hidden, setHidden] = useLocalStorage<string[]>({
    key: 'shorecast.hiddenLayers',
    defaultValue: [],
    getInitialValueInEffect: false,
  });
  const needsReload = blocked.useValue();
  const switches = [
    ...overlays.map(({ id, name }) => ({ id: `overlay:${id}`, name })),
    ...charts.map(({ id, name }) => ({ id: `file:${id}`, name })),
    ...layers,
  ];
  if (switches.length === 0) return null;
  const shown = layers.filter(({ id }) => !hidden.includes(id));
  const shownCharts = charts.filter(({ id }) => !hidden.includes(`file:${id}`));
  const credits = [
    ...shown.flatMap((layer) => layer.attribution ?? []),
    ...shownCharts.flatMap(({ name, attribution, present }) =>
      present ? (attribution ?? []) : `The chart ${name} is not on this server`,
    ),
  ];
  return (
    <>
      {shown.map((layer, i) => (
        <Tiles key={layer.id} layer={layer} zIndex={Z.tiles + (isSeamarks(layer) ? 0.6 : 0) + i / 100} />
      ))}
      <Suspense>
        {shownCharts.map(
          (chart, i) => chart.present && <OwnChart key={chart.id} chart={chart} zIndex={Z.tiles + 0.3 + i / 100} />,
        )}
      </Suspense>
      <PlaceLayer overlays={overlays.filter(({ id }) => !hidden.includes(`overlay:${id}`))} />
      <Popover position="right-start" trapFocus>
        <Popover.Target>
          <ActionIcon variant="default" aria-label="Chart layers" title="Chart layers">
            <IconStack2 size={16} />
          </ActionIcon>
        </Popover.Target>
        <Popover.Dropdown>
          <Stack gap="xs">
            {switches.map(({ id, name }) => (
              <Checkbox
                key={id}
                label={name}
                checked={!hidden.includes(id)}
                onChange={({ target }) =>
                  setHidden(target.checked ? hidden.filter((other) => other !== id) : [...hidden, id])
                }
              />
            ))}
          </Stack>
        </Popover.Dropdown>
      </Popover>
      {needsReload && (
        <Button size="compact-sm" onClick={() => location.reload()}>
          Reload to show the new layer
        </Button>
      )}
      {/* As text: OpenLayers would take an attribution for HTML. */}
      <div className="chart-credits">{credits.join(' · ')}</div>
    </>
  );
}

function Tiles({ layer: { kind, url, layers }, zIndex }: { layer: ChartLayer; zIndex: number }) {
  useLayer(
    useMemo(() => {
      const source = kind === 'wms' ? new TileWMS({ url, params: { LAYERS: layers } }) : new XYZ({ url, maxZoom: 18 });
      return new TileLayer({ source, zIndex, className: 'chart-tiles' });
    }, [kind, url, layers, zIndex]),
  );
  return null;
}
