import type { Fault } from '../api/client';
import { stepsOf, valueAt } from './json';
import { childSchema, schemaFor, type Schema } from './schema';

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A fault's detail for an operator, who counts in slots and not in bits. */
export function sentence(detail: string): string {
  const text = detail.replace(/ \(\d+ bits; the limit is \d+\)/, '');
  return capitalise(/[.?]$/.test(text) ? text : `${text}.`);
}

/** "slotsPerMinute" as "slots per minute". */
export const inWords = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('-', ' ')
    .toLowerCase();

/** A pointer in an operator's words, such as "Areas 2, radius". */
export function describePointer(pointer: string, root?: Schema, doc?: unknown): string {
  let schema = root;
  let value = doc;
  const words: string[] = [];
  for (const step of stepsOf(pointer)) {
    schema = schema && childSchema(schemaFor(schema, value), step);
    value = valueAt(value, `/${step}`);
    if (/^\d+$/.test(step)) {
      const list = words.pop() ?? '';
      words.push(`${schema?.title ?? list.replace(/s$/, '')} ${Number(step) + 1}`);
    } else if (step !== 'content') words.push(schema?.title ?? inWords(step));
  }
  return capitalise(words.join(', '));
}

export function describeFault({ pointer, detail }: Fault, root?: Schema, doc?: unknown): string {
  const place = describePointer(pointer, root, doc);
  return sentence(place ? `${place}: ${detail}` : detail);
}
