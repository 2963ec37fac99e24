import { expect, test } from 'vitest';
import type { Delivery } from '../api/types';
import { describeHeld, describeStatus, describeWait, heldUp } from './deliveryWords';

const at = (station: string, rest: Partial<Delivery>): Delivery => ({
  station,
  simulated: false,
  cancellation: false,
  status: 'queued',
  late: false,
  ongoing: true,
  mayHold: [],
  ...rest,
});

test("a simulator's answer is never green", () => {
  expect(describeStatus(at('a', { status: 'delivered', simulated: true }))).toEqual([
    'Delivered to the ship (simulated)',
    'simulated',
  ]);
  expect(describeStatus(at('a', { status: 'sent', cancellation: true }))).toEqual(['Cancellation sent', 'good']);
  expect(describeStatus(at('a', { status: 'sent', late: true }))[1]).toBe('bad');
});

test('a time that has passed is not promised', () => {
  const waiting = at('a', { detail: 'It waits.', expectedAt: '2027-01-04T08:00:30Z' });
  expect(describeWait(waiting, Date.parse('2027-01-04T08:00:00Z'))).toMatch(/^It waits\. Expected in 30/);
  expect(describeWait(waiting, Date.parse('2027-01-04T08:01:00Z'))).toBe('It waits.');
});

test('what ships may show is named with its end', () => {
  expect(describeHeld(at('a', { mayHold: [{ revision: 1 }] }))).toBe('Ships may show revision 1 with no end.');
  expect(describeHeld(at('a', {}))).toBe('');
});

test('only real stations that are in trouble hold a message up, the late ones first', () => {
  const delivery = [
    at('busy', { reason: 'budget' }),
    at('next', { reason: 'next' }),
    at('training', { reason: 'silenced', simulated: true }),
    at('dead', { reason: 'link-down', late: true }),
  ];
  expect(heldUp({ simulated: false, delivery }).map(({ station }) => station)).toEqual(['dead', 'busy']);
});
