import { expect, test } from 'vitest';
import { DAY, formatDuration, formatSpan, HOUR, MINUTE, parseTyped } from './time';

test.each(['2026-12-21 09:05', '2026-12-21 0905 UTC', '2026-12-21T09:05:00Z'])('%s is read as UTC', (text) => {
  expect(parseTyped(text)).toBe('2026-12-21T09:05:00Z');
});

test.each(['2026-04-31 10:00', '2026-12-21 24:00', '01/02/2026 10:00', '2026-12-21', '10:00'])(
  '%s is not guessed at',
  (text) => {
    expect(parseTyped(text)).toBeUndefined();
  },
);

test('a span is given in its two largest units', () => {
  const spans = [-5, 59_600, 90_000, 12 * MINUTE, 2 * HOUR - MINUTE, DAY, 3 * DAY + 4 * HOUR];
  expect(spans.map(formatSpan)).toEqual(['0 s', '1 min', '1 min 30 s', '12 min', '1 h 59 min', '24 h', '3 d 4 h']);
  expect(formatDuration('PT1H30M')).toBe('1 h 30 min');
});
