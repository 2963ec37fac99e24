import { expect, test } from 'vitest';
import { joinLink, splitLink } from './link';
import { newId } from './naming';

test.each([
  'serial:/dev/ttyUSB0?baud=4800',
  'tcp://base.example:4001?silence=0',
  'simulator:',
  'simulator:?maxSlots=2',
])('the form gives %s back as it was', (link) => expect(joinLink(splitLink(link))).toBe(link));

test('a new id never replaces one that exists', () => {
  expect(newId('Île Verte', ['ile-verte', 'ile-verte-2'])).toBe('ile-verte-3');
});
