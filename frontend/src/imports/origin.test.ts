import { expect, test } from 'vitest';
import { choicesOf } from './choices';
import { needsALook, originOf, stretchesOf } from './origin';

const source = {
  text: 'WRECK, DEPTH 9 M, IN 54-30N 010-20E.',
  marks: [
    { start: 13, end: 16, use: 'unused' as const, note: 'A depth' },
    { start: 21, end: 35, use: 'used' as const, note: 'A point' },
  ],
};
const item = (name: string, more: object) => ({
  name,
  content: { type: 'area-notice', areas: [], ...more },
  doubts: [],
  remarks: [],
  cancels: ['NW 3/26'],
  source: 0,
});

test('a source is shown whole, with its marks in their places', () => {
  const stretches = stretchesOf(source);
  expect(stretches.map(({ text }) => text).join('')).toBe(source.text);
  expect(stretches.filter(({ use }) => use).map(({ text }) => text)).toEqual(['9 M', '54-30N 010-20E']);
});

test('items with different times need a look when they are joined, and not alone', () => {
  const choices = choicesOf({ items: [item('A', { end: '2027-01-01T00:00:00Z' }), item('B', {})], sources: [source] });
  expect(needsALook(originOf(choices.slice(1)))).toBe(false);
  expect(originOf(choices)).toEqual({
    doubts: ['The ticked items have different times. The message follows "A".'],
    notes: ['It cancels NW 3/26. If you have sent that, cancel it yourself.'],
    sources: [source],
  });
});
