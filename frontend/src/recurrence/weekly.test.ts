import { expect, test } from 'vitest';
import { describeRecurrence, firstPeriod, ruleOf, weeklyOf } from './weekly';

test.each(['FREQ=DAILY', 'FREQ=DAILY;COUNT=4', 'FREQ=WEEKLY;BYDAY=MO,FR;UNTIL=20270430'])(
  '%s comes back from the form',
  (rule) => {
    expect(ruleOf(weeklyOf(rule) ?? { days: [] })).toBe(rule);
  },
);

test('a rule that the form cannot show is left as it is', () => {
  expect(weeklyOf('FREQ=DAILY;INTERVAL=4;COUNT=2')).toBeUndefined();
});

test('the first period is on a chosen weekday, and follows summer time over midnight', () => {
  const period = firstPeriod('2027-03-24', ['SA'], ['22:00', '06:00'], 'Europe/London');
  expect(period).toEqual({ start: '2027-03-27T22:00:00Z', end: '2027-03-28T05:00:00Z' });
  expect(describeRecurrence({ rule: 'FREQ=WEEKLY;BYDAY=SA', zone: 'Europe/London' }, period)).toBe(
    'Sat, 22:00 to 06:00 (Europe/London)',
  );
});
