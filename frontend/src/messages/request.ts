import { answer, api, asBody } from '../api/client';
import { stored } from '../api/queries';
import type { Message } from '../api/types';
import { asDoc, only, without, type Doc } from '../form/json';
import { endAfter } from '../form/timeFields';
import { now } from '../time/clock';
import { asMillis, MINUTE } from '../time/time';

/** The body that would make this message again. */
export const requestOf = (message: Message): Doc => ({
  ...only(message, [
    'stations',
    'destination',
    'edition',
    'drawing',
    'every',
    'lead',
    'recurrence',
    'fit',
    'toleranceM',
    'content',
  ]),
  ...(message.urgent && { urgent: true }),
});

/** Refused with 412 unless the message is still at `revision`. */
const atRevision = (id: string, revision: number) => ({
  params: { path: { id }, header: { 'If-Match': `"${revision}"` } },
});

export const revise = (id: string, revision: number, request: Doc) =>
  answer(api.PUT('/api/v1/messages/{id}', { ...atRevision(id, revision), body: asBody(request) })).then(stored);

export const publish = ({ id, revision }: Message) =>
  answer(api.POST('/api/v1/messages/{id}/publish', atRevision(id, revision))).then(stored);

/** A request without its times, for use on another day, and how long it lasted. */
export interface Timeless {
  request: Doc;
  span?: number;
}

export function withoutTimes(request: Doc, startedAt?: string): Timeless {
  const content = asDoc(request.content);
  const end = asMillis(content.end);
  const start = asMillis(content.start) ?? asMillis(startedAt) ?? now();
  return {
    // An old reading must not go out under a new time unless someone types that time.
    // Nor must a drawing that was once a station's default hold back a better one.
    request: {
      ...without(request, 'recurrence', ...(request.drawing === 'standard' ? ['drawing'] : [])),
      content: without(content, 'start', 'end', 'observedAt'),
    },
    span: end === undefined ? undefined : Math.max(1, Math.floor((end - start) / MINUTE)) * MINUTE,
  };
}

export const fromNow = ({ request, span }: Timeless): Doc =>
  span === undefined ? request : { ...request, content: { ...asDoc(request.content), end: endAfter(undefined, span) } };
