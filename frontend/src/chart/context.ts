import type { Coordinate } from 'ol/coordinate';
import type BaseLayer from 'ol/layer/Base';
import type OlMap from 'ol/Map';
import { fromLonLat, toLonLat } from 'ol/proj';
import { createContext, use, useEffect } from 'react';
import { snap, wrapLongitude, type Position } from '../geo/position';

export const MapContext = createContext<OlMap | undefined>(undefined);

/** The map of the enclosing `Chart`. */
export function useMap(): OlMap {
  const map = use(MapContext);
  if (!map) throw new Error('A chart layer must be a child of Chart');
  return map;
}

/** Keeps a layer on the chart while the component is there. */
export function useLayer(layer: BaseLayer): void {
  const map = useMap();
  useEffect(() => {
    map.addLayer(layer);
    return () => void map.removeLayer(layer);
  }, [map, layer]);
}

/** The stacking order. */
export const Z = { land: 0, tiles: 1, graticule: 2, places: 2.5, background: 3, shapes: 4, overlay: 5, handles: 6 };

/** The Mercator chart's coordinate, in the copy of the world that lies nearest to `nearLon`. */
export const project = ({ lat, lon }: Position, nearLon = 0): Coordinate =>
  fromLonLat([nearLon + wrapLongitude(lon - nearLon), lat]);

/** Each leg takes the short way, across 180 degrees too. */
export function projectPath(path: Position[], nearLon = 0): Coordinate[] {
  let lon = nearLon;
  return path.map((position) => {
    lon += wrapLongitude(position.lon - lon);
    return project(position, lon);
  });
}

export function unproject(coordinate: Coordinate): Position {
  const [lon = 0, lat = 0] = toLonLat(coordinate);
  return snap({ lat, lon });
}
