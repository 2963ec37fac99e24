// Rhumb lines on WGS-84, for drawing only: the server does its own arithmetic for what goes on the air.
import { wrapLongitude, type Position } from './position';

const A = 6_378_137;
const E2 = 0.00669437999014;
const RADIAN = Math.PI / 180;

const meridianRadius = (lat: number) => (A * (1 - E2)) / (1 - E2 * Math.sin(lat * RADIAN) ** 2) ** 1.5;
const parallelRadius = (lat: number) => (A * Math.cos(lat * RADIAN)) / Math.sqrt(1 - E2 * Math.sin(lat * RADIAN) ** 2);

/** Simpson's rule between two latitudes, which stays exact on an east-west course. */
const mean = (f: (lat: number) => number, from: number, to: number) => (f(from) + 4 * f((from + to) / 2) + f(to)) / 6;

const metresPerDegreeNorth = (from: number, to: number) => mean(meridianRadius, from, to) * RADIAN;
const metresPerDegreeEast = (from: number, to: number) =>
  metresPerDegreeNorth(from, to) / mean((lat) => meridianRadius(lat) / parallelRadius(lat), from, to);

export function travel(from: Position, bearingDeg: number, metres: number): Position {
  const north = metres * Math.cos(bearingDeg * RADIAN);
  const roughLat = from.lat + north / metresPerDegreeNorth(from.lat, from.lat);
  const lat = Math.max(-89.9, Math.min(89.9, from.lat + north / metresPerDegreeNorth(from.lat, roughLat)));
  const east = metres * Math.sin(bearingDeg * RADIAN);
  return { lat, lon: wrapLongitude(from.lon + east / metresPerDegreeEast(from.lat, lat)) };
}

export interface Leg {
  bearingDeg: number;
  metres: number;
  northM: number;
  eastM: number;
}

export function leg(from: Position, to: Position): Leg {
  const northM = (to.lat - from.lat) * metresPerDegreeNorth(from.lat, to.lat);
  const eastM = wrapLongitude(to.lon - from.lon) * metresPerDegreeEast(from.lat, to.lat);
  return {
    bearingDeg: (Math.atan2(eastM, northM) / RADIAN + 360) % 360,
    metres: Math.hypot(northM, eastM),
    northM,
    eastM,
  };
}
