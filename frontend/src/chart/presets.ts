import type { ChartLayer } from '../api/types';

/** Public services. None is contacted until an admin has chosen it. */
export const PRESETS: ChartLayer[] = [
  {
    id: 'openstreetmap',
    name: 'OpenStreetMap',
    kind: 'xyz',
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    attribution: '© OpenStreetMap contributors',
  },
  {
    id: 'openseamap',
    name: 'OpenSeaMap',
    kind: 'xyz',
    url: 'https://tiles.openseamap.org/seamark/{z}/{x}/{y}.png',
    attribution: '© OpenSeaMap contributors',
  },
  {
    id: 'noaa',
    name: 'NOAA charts',
    kind: 'wms',
    url: 'https://gis.charttools.noaa.gov/arcgis/rest/services/MCS/NOAAChartDisplay/MapServer/exts/MaritimeChartService/WMSServer',
    layers: '0,1,2,3,4,5,6,7',
    attribution: 'NOAA Office of Coast Survey',
  },
];

/** OpenSeaMap has only marks, on a clear ground, so it belongs above every chart. */
export const isSeamarks = ({ url }: ChartLayer): boolean => url.includes('/seamark/');
