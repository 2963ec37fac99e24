import { boundingExtent, buffer, containsExtent, getHeight, getWidth } from 'ol/extent';
import type OlMap from 'ol/Map';
import View from 'ol/View';
import { useEffect, useEffectEvent, useLayoutEffect, useSyncExternalStore } from 'react';
import { outlineOf, type Shape } from '../geo/figures';
import type { Position } from '../geo/position';
import { project, projectPath, useMap } from './context';

const HOME_ZOOM = 11;
const CLOSEST_FIT_ZOOM = 15;

/** One view for every page: a new notice opens on the waters that the operator was looking at. */
export const view = new View({
  center: [0, 3_000_000],
  zoom: 2,
  maxZoom: 19,
  enableRotation: false,
  multiWorld: true,
  minZoom: 1.5,
});

function onZoom(listener: () => void) {
  view.on('change:resolution', listener);
  return () => view.un('change:resolution', listener);
}

/** To a quarter of a level. */
export const useZoom = (): number => useSyncExternalStore(onZoom, () => Math.round((view.getZoom() ?? 0) * 4) / 4);

export function goHome(stations: Position[], map: OlMap): void {
  const [first] = stations;
  if (!first) return;
  const extent = boundingExtent(stations.map((position) => project(position, first.lon)));
  view.fit(extent, { size: map.getSize(), padding: [80, 80, 80, 80], maxZoom: HOME_ZOOM });
}

/** Moves the chart only if the shapes are out of sight or, with `closeUp`, too small to judge. */
export function bringIntoView(map: OlMap, shapes: Shape[], closeUp: boolean): void {
  const path = shapes.flatMap(outlineOf);
  if (path.length === 0) return;
  const extent = boundingExtent(projectPath(path));
  const size = Math.max(getWidth(extent), getHeight(extent));
  const inSight = containsExtent(view.calculateExtent(map.getSize()), extent);
  if (inSight && !(closeUp && size / (view.getResolution() ?? 1) < 150)) return;
  const maxZoom = size > 0 && closeUp ? CLOSEST_FIT_ZOOM : Math.max(HOME_ZOOM, view.getZoom() ?? 0);
  view.fit(buffer(extent, size * 0.15), { size: map.getSize(), padding: [60, 60, 60, 60], maxZoom });
}

let watched: { center?: number[]; zoom?: number } | undefined;

/** Other pages close in on one message. The watch screen comes back as it was left. */
export function KeptView() {
  useEffect(() => {
    if (watched) {
      view.setZoom(watched.zoom ?? HOME_ZOOM);
      view.setCenter(watched.center);
    }
  }, []);
  // A layout effect ends before the next page's effects move the view.
  useLayoutEffect(() => () => void (watched = { center: view.getCenter(), zoom: view.getZoom() }), []);
  return null;
}

/** Brings shapes into view at first, and again each time `when` changes. */
export function InView({ shapes, when, closeUp = true }: { shapes: Shape[]; when: unknown; closeUp?: boolean }) {
  const map = useMap();
  const show = useEffectEvent(() => bringIntoView(map, shapes, closeUp));
  useEffect(() => show(), [when]);
  return null;
}
