import { expect, test } from 'vitest';
import { formatUtc, millis } from './time';
import { readTime } from './typed';

const NOW = millis('2026-12-23T09:00:00Z');
const read = (text: string) => readTime(text, NOW, 'America/New_York');

test.each([
  '14:30',
  '1430Z',
  '09:30 LT',
  '231430Z DEC 26',
  '231430 utc dec',
  '23/12/2026 14:30',
  '12/23/2026 14:30',
  '23.12.2026 14.30',
  '23 Dec 09:30 local',
  '2026-12-23 14:30',
  formatUtc('2026-12-23T14:30:00Z'),
])('%s is read', (text) => {
  expect(read(text)).toBe('2026-12-23T14:30:00Z');
});

test('what is left out is taken as the next such time', () => {
  expect(read('8:15')).toBe('2026-12-24T08:15:00Z');
  expect(read('020800Z JAN')).toBe('2027-01-02T08:00:00Z');
  expect(read('2027-07-01 08:00 LT')).toBe('2027-07-01T12:00:00Z');
});

test.each(['01/02/2027 10:00', '25:00', '311430Z APR 27', '231430Z XYZ', '14', 'noon'])(
  '%s is not guessed at',
  (text) => {
    expect(read(text)).toBeUndefined();
  },
);
