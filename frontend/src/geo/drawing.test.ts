import { expect, test } from 'vitest';
import { nextStep } from './drawing';
import { figuresOf } from './figures';
import { handlesOf } from './handles';
import { leg, travel } from './rhumb';

test('a degree has its length on WGS-84', () => {
  expect(leg({ lat: 0, lon: 0 }, { lat: 1, lon: 0 }).metres).toBeCloseTo(110_574, 0);
  expect(leg({ lat: 60, lon: 179.5 }, { lat: 60, lon: -179.5 }).eastM).toBeCloseTo(55_800, 0);
  expect(travel({ lat: 60, lon: 179.5 }, 90, 55_800).lon).toBeCloseTo(-179.5, 4);
});

test('a rectangle drawn from its north-east corner is laid from its south-west corner', () => {
  const begun = nextStep('area', { shape: 'rectangle' })?.apply({ lat: 0.01, lon: 0.02 });
  const drawn = nextStep('area', begun)?.apply({ lat: 0, lon: 0 });
  expect(drawn).toMatchObject({
    eastM: 2226,
    northM: 1106,
    corner: { lat: expect.closeTo(0) as number, lon: expect.closeTo(0) as number },
  });
  expect(nextStep('area', drawn)).toBeUndefined();
});

test('a radius that was typed, even wrongly, is not replaced by a click', () => {
  expect(nextStep('area', { shape: 'circle', center: { lat: 0, lon: 0 }, radiusM: '3oo' })).toBeUndefined();
});

test('a list with an unreadable line has no handles, since dragging would lose that line', () => {
  const route = (last: string) => figuresOf({ waypoints: ['1N 1E', '2N 2E', last] }).flatMap(handlesOf);
  expect(route('3N 3E')).toHaveLength(5);
  expect(route('3N')).toEqual([]);
});

test('a text that looks like a position is not drawn', () => {
  expect(figuresOf({ text: '1N 1E', windows: [{ position: '2N 2E' }] }).map(({ pointer }) => pointer)).toEqual([
    '/windows/0/position',
  ]);
});
