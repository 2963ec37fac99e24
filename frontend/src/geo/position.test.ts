import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPosition, parsePosition, snap } from './position';

test.each([
  "36°55.2'N 076°18.0'W",
  '36-55.2N 076-18.0W',
  '36 55,2 n, 76 18 w',
  'N36 55.2 W76 18',
  '36°55′12″N 76°18′00″W',
  '36.92N 76.3W',
  ' 36.92, -76.3 ',
])('%s is read', (text) => {
  expect(parsePosition(text)?.lat).toBeCloseTo(36.92, 9);
  expect(parsePosition(text)?.lon).toBeCloseTo(-76.3, 9);
});

test.each([
  '36 60N 76 18W',
  '91N 76W',
  '36.5 30N 76W',
  '36 55 76 18',
  '36,92,76,3',
  '-36 55N 76 18W',
  '3655N 07618W',
  '36N',
  '',
])('"%s" is left for the server to judge', (text) => expect(parsePosition(text)).toBeUndefined());

test('minutes that round to sixty carry into the degrees', () => {
  expect(formatPosition({ lat: -0.9999999, lon: -0.0000001 })).toBe("01°00.000'S 000°00.000'E");
});

test('a position from the chart is the same after it has been shown and read', () => {
  const degrees = (limit: number) => fc.double({ min: -limit, max: limit, noNaN: true });
  fc.assert(
    fc.property(degrees(90), degrees(180), (lat, lon) => {
      const clicked = snap({ lat, lon });
      expect(parsePosition(formatPosition(clicked))?.lat).toBeCloseTo(clicked.lat, 10);
      expect(parsePosition(formatPosition(clicked))?.lon).toBeCloseTo(clicked.lon, 10);
    }),
    { seed: 1 },
  );
});
