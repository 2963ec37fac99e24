import { ActionIcon } from '@mantine/core';
import { IconHome, IconMinus, IconPlus } from '@tabler/icons-react';
import ScaleLine from 'ol/control/ScaleLine';
import { defaults as defaultInteractions } from 'ol/interaction/defaults';
import OlMap from 'ol/Map';
import type MapBrowserEvent from 'ol/MapBrowserEvent';
import 'ol/ol.css';
import { useCallback, useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { useStations } from '../api/queries';
import { formatPosition } from '../geo/position';
import { COASTLINE_ZOOM, coastlineOpacity, graticule, landLayer } from './baseLayers';
import './chart.css';
import { MapContext, unproject, useLayer, useMap } from './context';
import { usePalette } from './palette';
import { TileLayers } from './TileLayers';
import { goHome, useZoom, view } from './view';

/** The chart. Its children are layers and overlays, which reach the map with `useMap`. */
export function Chart({ children, buttons }: { children?: ReactNode; buttons?: ReactNode }) {
  const [map, setMap] = useState<OlMap>();
  const attach = useCallback((target: HTMLDivElement) => {
    const created = new OlMap({
      target,
      view,
      controls: [new ScaleLine({ units: 'nautical', minWidth: 80 })],
      interactions: defaultInteractions({ onFocusOnly: false, doubleClickZoom: false }),
      moveTolerance: 3,
    });
    setMap(created);
    return () => {
      created.setView(null);
      created.setTarget(undefined);
    };
  }, []);
  return (
    <div className="chart">
      <div
        ref={attach}
        className="chart-map"
        tabIndex={0}
        role="application"
        aria-label="Chart. Arrow keys move it; plus and minus zoom."
      />
      {map && (
        <MapContext value={map}>
          <BaseLayers />
          <div className="chart-buttons">
            <ViewButtons />
            {buttons}
            <TileLayers />
          </div>
          <CursorPosition />
          {children}
        </MapContext>
      )}
    </div>
  );
}

function BaseLayers() {
  const palette = usePalette();
  const land = useMemo(() => landLayer(palette), [palette]);
  const zoom = useZoom();
  useLayer(land);
  useEffect(() => land.setOpacity(coastlineOpacity(zoom)), [land, zoom]);
  useLayer(useMemo(() => graticule(palette), [palette]));
  return null;
}

let opened = false;

function ViewButtons() {
  const map = useMap();
  const placed = (useStations().data ?? []).filter((station) => station.position);
  const real = placed.filter((station) => !station.simulated);
  const waters = (real.length > 0 ? real : placed).flatMap((station) => station.position ?? []);
  const hasHome = waters.length > 0;
  const open = useEffectEvent(() => goHome(waters, map));
  useEffect(() => {
    if (hasHome && !opened) open();
    opened ||= hasHome;
  }, [hasHome]);
  const zoom = (by: number) => view.animate({ zoom: (view.getZoom() ?? 0) + by, duration: 150 });
  return (
    <ActionIcon.Group orientation="vertical">
      <ActionIcon variant="default" aria-label="Zoom in" title="Zoom in" onClick={() => zoom(1)}>
        <IconPlus size={16} />
      </ActionIcon>
      <ActionIcon variant="default" aria-label="Zoom out" title="Zoom out" onClick={() => zoom(-1)}>
        <IconMinus size={16} />
      </ActionIcon>
      {hasHome && (
        <ActionIcon
          variant="default"
          aria-label="Station's waters"
          title="Station's waters"
          onClick={() => goHome(waters, map)}
        >
          <IconHome size={16} />
        </ActionIcon>
      )}
    </ActionIcon.Group>
  );
}

function CursorPosition() {
  const map = useMap();
  const faded = useZoom() > COASTLINE_ZOOM;
  const [text, setText] = useState<string>();
  useEffect(() => {
    const follow = (event: MapBrowserEvent) => setText(formatPosition(unproject(event.coordinate)));
    map.on('pointermove', follow);
    return () => map.un('pointermove', follow);
  }, [map]);
  return (
    <div className="chart-readout">
      {text && <div className="chart-cursor">{text}</div>}
      {faded && (
        <div className="toned" data-tone="warn">
          The built-in coastline is faded: at this scale it can be a mile off.
        </div>
      )}
      <div>Coastline: Natural Earth. Not for navigation.</div>
    </div>
  );
}
