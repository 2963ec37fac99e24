import { expect, test } from 'vitest';
import { reapply } from './changes';
import { withoutTimes } from './request';

test('my changes go on top of theirs, and what only they changed stays', () => {
  const base = { every: 'PT3M', content: { notice: 10, text: 'A', end: '1' } };
  const mine = { every: 'PT3M', content: { notice: 11, end: '1' } };
  const theirs = { every: 'PT6M', content: { notice: 12, text: 'A', end: '2' } };
  expect(reapply(base, mine, theirs)).toStrictEqual({ every: 'PT6M', content: { notice: 11, end: '2' } });
});

test('a copy keeps how long a message lasted, and none of its times', () => {
  const content = { type: 'met-hydro', observedAt: '2026-01-01T09:50:00Z', end: '2026-01-01T12:00:00Z' };
  expect(withoutTimes({ content }, '2026-01-01T10:00:00Z')).toEqual({
    request: { content: { type: 'met-hydro' } },
    span: 7_200_000,
  });
});
