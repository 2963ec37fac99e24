// Cuts Natural Earth's 1:10 million land (public domain) into vector tiles, so that a chart loads only what it shows.
import GeoJsonVt from 'geojson-vt';
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import vtPbf from 'vt-pbf';

const MAX_ZOOM = 4; // as in src/chart/baseLayers.ts
const EXTENT = 32768;
const folder = new URL('../public/coastline/', import.meta.url);
const lastTile = new URL(`${MAX_ZOOM}/${2 ** MAX_ZOOM - 1}/${2 ** MAX_ZOOM - 1}.pbf`, folder);

/** The source is spherical: its rings jump across 180 degrees, and Antarctica's goes round the pole. */
function flatten(ring) {
  let previous = ring[0][0];
  const flat = ring.map(([lon, lat]) => [(previous = lon + 360 * Math.round((previous - lon) / 360)), lat]);
  const [first, last] = [flat[0], flat.at(-1)];
  return Math.abs(first[0] - last[0]) > 180 ? [...flat, [last[0], -90], [first[0], -90], first] : flat;
}

function landPolygons() {
  const world = createRequire(import.meta.url)('world-atlas/land-10m.json');
  return feature(world, world.objects.land)
    .features.flatMap((land) => land.geometry.coordinates)
    .map((rings) => rings.filter((ring) => ring.some(([, lat]) => lat > -89)).map(flatten))
    .filter((rings) => rings.length > 0)
    .map((coordinates) => ({ type: 'Feature', properties: {}, geometry: { type: 'Polygon', coordinates } }));
}

function writeTiles() {
  const options = { maxZoom: MAX_ZOOM, extent: EXTENT, buffer: 512, tolerance: 24 };
  const index = new GeoJsonVt({ type: 'FeatureCollection', features: landPolygons() }, options);
  for (let z = 0; z <= MAX_ZOOM; z++) {
    for (let x = 0; x < 2 ** z; x++) {
      mkdirSync(new URL(`${z}/${x}/`, folder), { recursive: true });
      for (let y = 0; y < 2 ** z; y++) {
        const land = index.getTile(z, x, y) ?? { features: [] };
        writeFileSync(
          new URL(`${z}/${x}/${y}.pbf`, folder),
          vtPbf.fromGeojsonVt({ land }, { version: 2, extent: EXTENT }),
        );
      }
    }
  }
}

if (!existsSync(lastTile) || statSync(lastTile).mtimeMs < statSync(import.meta.filename).mtimeMs) {
  writeTiles();
}
