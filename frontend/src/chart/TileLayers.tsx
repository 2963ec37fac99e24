import { ActionIcon, Button, Checkbox, Popover, Stack } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconStack2 } from '@tabler/icons-react';
import TileLayer from 'ol/layer/Tile';
import TileWMS from 'ol/source/TileWMS';
import XYZ from 'ol/source/XYZ';
import { useMemo } from 'react';
import { useChartLayers } from '../api/queries';
import type { ChartLayer } from '../api/types';
import { createStore } from '../ui/store';
import { useLayer, Z } from './context';

/** A page's content security policy admits the layers that there were when it was loaded. */
const blocked = createStore(false);
document.addEventListener('securitypolicyviolation', (event) => {
  if (event.effectiveDirective === 'img-src') blocked.set(true);
});

/** The layers that an admin has added, and each operator's switches for them. */
export function TileLayers() {
  const layers = useChartLayers().data ?? [];
  const [hidden, setHidden] = useLocalStorage<string[]>({
    key: 'shorecast.hiddenLayers',
    defaultValue: [],
    getInitialValueInEffect: false,
  });
  const needsReload = blocked.useValue();
  if (layers.length === 0) return null;
  const shown = layers.filter((layer) => !hidden.includes(layer.id));
  return (
    <>
      {shown.map((layer, i) => (
        <Tiles key={layer.id} layer={layer} zIndex={Z.tiles + i / 100} />
      ))}
      <Popover position="right-start" trapFocus>
        <Popover.Target>
          <ActionIcon variant="default" aria-label="Chart layers" title="Chart layers">
            <IconStack2 size={16} />
          </ActionIcon>
        </Popover.Target>
        <Popover.Dropdown>
          <Stack gap="xs">
            {layers.map(({ id, name }) => (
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
      <div className="chart-credits">{shown.flatMap((layer) => layer.attribution ?? []).join(' · ')}</div>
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
