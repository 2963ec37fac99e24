import MVT from 'ol/format/MVT';
import Graticule from 'ol/layer/Graticule';
import VectorTileLayer from 'ol/layer/VectorTile';
import VectorTileSource from 'ol/source/VectorTile';
import { Fill, Stroke, Style, Text } from 'ol/style';
import { round } from '../geo/distance';
import { wrapLongitude } from '../geo/position';
import { Z } from './context';
import { CHART_FONT, type Palette } from './palette';

/** Past this zoom level the coastline's error of up to a mile is more than a finger's breadth on the screen. */
export const COASTLINE_ZOOM = 11.5;

export const coastlineOpacity = (zoom: number): number => Math.min(1, Math.max(0.25, 1 - (zoom - COASTLINE_ZOOM) / 2));

/** The tiles come from scripts/coastline.js. */
export const landLayer = (palette: Palette) =>
  new VectorTileLayer({
    zIndex: Z.land,
    renderMode: 'vector',
    source: new VectorTileSource({ format: new MVT(), url: '/coastline/{z}/{x}/{y}.pbf', maxZoom: 4 }),
    style: new Style({ fill: new Fill({ color: palette.land }), stroke: new Stroke({ color: palette.coast }) }),
  });

const GRID_MINUTES = [5400, 2700, 1800, 1200, 600, 300, 120, 60, 30, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05];

function gridLabel(degrees: number, positive: string, negative: string): string {
  const minutes = round(Math.abs(degrees) * 60, 2);
  const rest = round(minutes % 60, 2);
  const letter = minutes === 0 || minutes === 180 * 60 ? '' : degrees > 0 ? positive : negative;
  return `${Math.floor(minutes / 60)}°${rest === 0 ? '' : `${rest < 10 ? '0' : ''}${rest}'`}${letter}`;
}

export function graticule(palette: Palette): Graticule {
  const label = {
    font: CHART_FONT,
    fill: new Fill({ color: palette.muted }),
    stroke: new Stroke({ color: palette.halo, width: 2 }),
  };
  return new Graticule({
    zIndex: Z.graticule,
    strokeStyle: new Stroke({ color: palette.grid }),
    intervals: GRID_MINUTES.map((minutes) => minutes / 60),
    targetSize: 130,
    showLabels: true,
    latLabelFormatter: (lat) => gridLabel(lat, 'N', 'S'),
    lonLabelFormatter: (lon) => gridLabel(wrapLongitude(lon), 'E', 'W'),
    latLabelStyle: new Text({ ...label, textAlign: 'end', offsetX: -3, offsetY: -7 }),
    lonLabelStyle: new Text({ ...label, textAlign: 'start', textBaseline: 'bottom', offsetX: 4, offsetY: -2 }),
  });
}
