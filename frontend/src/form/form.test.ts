import { expect, test } from 'vitest';
import { describePointer } from './faults';
import { withValue } from './json';
import { parseNumber } from './number';

test('a decimal comma is read, unless it could be a thousands separator', () => {
  expect(['2,5', '0,125', '−5.3', '1,500', '1 500', '1e3', '3oo', '-'].map(parseNumber)).toEqual([
    2.5,
    0.125,
    -5.3,
    ...Array<undefined>(5),
  ]);
});

test('clearing the last member of a group removes the group, but not an item of a list', () => {
  expect(withValue({ range: { from: 1 } }, '/range/from', undefined)).toStrictEqual({});
  expect(withValue({ list: [{ a: 1 }] }, '/list/0/a', undefined)).toStrictEqual({ list: [{}] });
});

test("a fault's place is named by the schema's titles, counting from one", () => {
  const areas = {
    title: 'Areas',
    items: { title: 'Area', oneOf: [{}, { properties: { radiusM: { title: 'Radius' } } }] },
  };
  const root = { properties: { content: { properties: { areas } } } };
  expect(describePointer('/content/areas/1/radiusM', root)).toBe('Area 2, Radius');
  expect(describePointer('/slotsPerMinute')).toBe('Slots per minute');
});
