import { expect, test } from 'vitest';
import { choicesOf, contentOf, toggled } from './choices';

const at = (lat: number) => ({ lat, lon: 5 });
const point = (lat: number) => ({ shape: 'point', center: at(lat) });
const choices = choicesOf({
  items: [
    { name: 'North', content: { type: 'area-notice', areas: [point(51)] } },
    { name: 'South', content: { type: 'area-notice', areas: [point(49), point(48)] } },
    { name: 'In', content: { type: 'route', waypoints: [at(50), at(51)] } },
  ],
});

test('areas join in one notice, and a route stands alone', () => {
  const areas = choices.slice(0, 2).reduce(toggled, []);
  expect(contentOf(areas)).toEqual({ type: 'area-notice', areas: [point(51), point(49), point(48)] });
  expect(choices.reduce(toggled, []).map(({ name }) => name)).toEqual(['In']);
  expect(contentOf(areas.reduce(toggled, areas))).toBeUndefined();
});

test('each tidal window is a choice of its own', () => {
  const windows = [
    { from: '2026-12-22T01:10:00Z', to: '2026-12-22T03:40:00Z', currentSpeedKn: 1.2 },
    { from: '2026-12-22T13:30:00Z', to: '2026-12-22T16:00:00Z' },
  ];
  const proposed = choicesOf({ items: [{ name: 'Day', content: { type: 'tidal-window', windows } }] });
  expect(proposed[0]?.about).toContain('current up to 1.2 kn');
  expect(contentOf(proposed.slice(1))).toEqual({ type: 'tidal-window', windows: windows.slice(1) });
});
