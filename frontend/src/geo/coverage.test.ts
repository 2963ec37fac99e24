import { expect, test } from 'vitest';
import { reaches } from './coverage';

const station = { position: { lat: 37, lon: -76 }, rangeNm: 40 };

test('a station reaches what comes within its range, and nothing if it has no position', () => {
  expect(reaches(station, [{ shape: 'point', center: { lat: 37.6, lon: -76 } }])).toBe(true);
  expect(reaches(station, [{ shape: 'point', center: { lat: 37.7, lon: -76 } }])).toBe(false);
  expect(reaches(station, [{ shape: 'point', center: { lat: 37, lon: 76 } }])).toBe(false);
  expect(reaches({ rangeNm: 40 }, [{ shape: 'point', center: station.position }])).toBe(false);
});

test('a leg that passes it, and an area around it, count though their corners are far', () => {
  expect(
    reaches(station, [
      {
        shape: 'polyline',
        points: [
          { lat: 35, lon: -75.8 },
          { lat: 39, lon: -75.8 },
        ],
      },
    ]),
  ).toBe(true);
  expect(reaches(station, [{ shape: 'circle', center: station.position, radiusM: 200_000 }])).toBe(true);
});
