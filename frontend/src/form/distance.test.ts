import { expect, test } from 'vitest';
import { readDistance } from './distance';

test.each([
  ['0.5 NM', 926],
  ['300m', 300],
  ['2 cables', 370.4],
  ['1,5 km', 1500],
  ['1.250 nm', 2315],
  ['40', 40],
])('%s is %d m', (text, metres) => {
  const { number = 0, unitM = 1 } = readDistance(text, 1) ?? {};
  expect(number * unitM).toBeCloseTo(metres);
});

test.each(['1.000', '1,000', '1.000 m', '2 M', '3 leagues', 'NM'])('%s is not guessed at', (text) => {
  expect(readDistance(text, 1)).toBeUndefined();
});
