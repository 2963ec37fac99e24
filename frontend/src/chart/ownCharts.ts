import TileLayer from 'ol/layer/Tile';
import { transformExtent } from 'ol/proj';
import ImageTile from 'ol/source/ImageTile';
import { PMTiles } from 'pmtiles';
import type { ChartFile } from '../api/types';

const SIZE = 256;
/** How far out from its widest zoom level a chart is still drawn. Each level takes four times the tiles. */
const LEVELS_BEYOND = 2;

type ReadTile = (z: number, x: number, y: number) => Promise<Blob | undefined>;

function readerOf({ id, format, sha256 }: ChartFile): ReadTile {
  if (format === 'pmtiles') {
    const archive = new PMTiles(`/api/v1/chart-files/${id}/file?sha256=${sha256}`);
    return async (z, x, y) => {
      const tile = await archive.getZxy(z, x, y);
      return tile && new Blob([tile.data]);
    };
  }
  return async (z, x, y) => {
    const response = await fetch(`/api/v1/chart-files/${id}/tiles/${z}/${x}/${y}?sha256=${sha256}`);
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.status === 200 ? response.blob() : undefined;
  };
}

/** A chart has its deepest levels only in harbours. Elsewhere a part of the nearest wider tile is enlarged. */
async function drawTile(read: ReadTile, minZoom: number, z: number, x: number, y: number) {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  for (let level = z; level >= minZoom; level--) {
    const parts = 2 ** (z - level);
    const tile = await read(level, Math.floor(x / parts), Math.floor(y / parts));
    if (!tile) continue;
    const picture = await createImageBitmap(tile);
    const side = picture.width / parts;
    canvas.getContext('2d')?.drawImage(picture, (x % parts) * side, (y % parts) * side, side, side, 0, 0, SIZE, SIZE);
    break;
  }
  return canvas;
}

export function ownChartLayer(chart: ChartFile, zIndex: number) {
  const { minZoom, maxZoom, west, south, east, north } = chart.coverage;
  const read = readerOf(chart);
  return new TileLayer({
    source: new ImageTile({ minZoom, maxZoom, tileSize: SIZE, loader: (z, x, y) => drawTile(read, minZoom, z, x, y) }),
    extent: west < east ? transformExtent([west, south, east, north], 'EPSG:4326', 'EPSG:3857') : undefined,
    minZoom: minZoom - LEVELS_BEYOND,
    zIndex,
    className: 'chart-tiles',
  });
}
