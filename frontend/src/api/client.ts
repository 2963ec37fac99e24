import createClient from 'openapi-fetch';
import { asDoc, asList, asText, type Doc } from '../form/json';
import { createStore } from '../ui/store';
import type { paths } from './openapi';

export interface Fault {
  pointer: string;
  detail: string;
}

/** A refusal by the server, or with status 0 no answer at all. */
export class ApiError extends Error {
  readonly faults: Fault[];

  constructor(
    readonly status: number,
    readonly problem: Doc,
  ) {
    super(asText(problem.detail) || asText(problem.title) || `The server answered with status ${status}.`);
    this.faults = asList(problem.errors)
      .map(asDoc)
      .map((fault) => ({ pointer: asText(fault.pointer), detail: asText(fault.detail) }));
  }
}

export const faultsOf = (error: unknown): Fault[] => (error instanceof ApiError ? error.faults : []);
export const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof ApiError && error.status === status;

/** Set by any 401. The pages stay as they are behind the sign-in dialog, so nothing typed is lost. */
export const signInNeeded = createStore(false);

const TIME_LIMIT_MS = 30_000;

export function csrfHeader(): Record<string, string> {
  const token = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
  return token ? { 'X-XSRF-TOKEN': decodeURIComponent(token) } : {};
}

export const api = createClient<paths>({
  fetch(request) {
    Object.entries(csrfHeader()).forEach(([name, value]) => request.headers.set(name, value));
    return fetch(request, { signal: AbortSignal.any([request.signal, AbortSignal.timeout(TIME_LIMIT_MS)]) });
  },
});

/** The data of a call to `api`. Anything else is thrown as an ApiError. */
export async function answer<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call.catch(() => {
    throw new ApiError(0, { detail: 'The server did not answer. It may or may not have carried this out.' });
  });
  if (response.status === 401) signInNeeded.set(true);
  if (!response.ok) throw new ApiError(response.status, asDoc(error));
  return data as T;
}

/** A form's document as a request body. It may hold anything that was typed: the server is the judge. */
export const asBody = (doc: Doc): never => doc as never;

export const byId = (id: string) => ({ params: { path: { id } } });
