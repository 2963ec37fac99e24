import { describePointer } from '../form/faults';
import { asDoc, asList, asText, only, stepsOf, valueAt, type Doc } from '../form/json';
import type { Schema } from '../form/schema';
import { describeRecurrence } from '../recurrence/weekly';
import { formatDuration } from '../time/time';
import { Facts } from '../ui/Facts';
import { Note } from '../ui/Note';
import { changesBetween } from './changes';
import { describeContent } from './describe';

function inWords(request: Doc, pointer: string, schema?: Schema): string {
  const [, name] = stepsOf(pointer);
  const value = valueAt(request, pointer);
  if (value === undefined) return 'none';
  if (pointer === '/recurrence') return describeRecurrence(asDoc(value), request.content);
  if (name === undefined)
    return Array.isArray(value) ? asList(value).map(asText).join(', ') : formatDuration(asText(value));
  return describeContent(only(asDoc(request.content), [name]), schema)
    .map(([, words]) => words)
    .join('; ');
}

/** What a revision is about to change. */
export function Changed({ before, after, schema }: { before: Doc; after: Doc; schema?: Schema }) {
  const pointers = changesBetween(before, after);
  return (
    <Note tone="info">
      <strong>{pointers.length > 0 ? 'What you changed' : 'You changed nothing.'}</strong>
      <ChangeList request={after} pointers={pointers} schema={schema} />
    </Note>
  );
}

/** What `request` says at each of the pointers. */
export function ChangeList({ request, pointers, schema }: { request: Doc; pointers: string[]; schema?: Schema }) {
  const root = { properties: { content: schema ?? {} } };
  return (
    <Facts facts={pointers.map((pointer) => [describePointer(pointer, root), inWords(request, pointer, schema)])} />
  );
}
