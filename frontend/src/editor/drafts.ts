import { useLocation } from 'wouter';
import { asDoc, asText, isDoc, type Doc } from '../form/json';
import type { Origin } from '../imports/origin';

/** What is being written at one address. It outlives a reload and a visit to another page, but not the tab. */
export interface Work {
  request: Doc;
  /** The revision that the changes were made to. */
  base?: { revision: number; request: Doc };
  origin?: Origin;
}

const PREFIX = 'shorecast.work:';
const inMemory = new Map<string, Work>();

export function keptWork(address: string): Work | undefined {
  const stored: unknown = inMemory.get(address) ?? JSON.parse(sessionStorage.getItem(PREFIX + address) ?? 'null');
  return isDoc(stored) && isDoc(stored.request) ? (stored as unknown as Work) : undefined;
}

export function keepWork(address: string, work: Work): void {
  inMemory.set(address, work);
  try {
    sessionStorage.setItem(PREFIX + address, JSON.stringify(work));
  } catch {
    // Too large for the browser's storage. An older copy must not come back in its place after a reload.
    sessionStorage.removeItem(PREFIX + address);
  }
}

export function forgetWork(address: string): void {
  inMemory.delete(address);
  sessionStorage.removeItem(PREFIX + address);
}

/** crypto.randomUUID is missing from pages served over plain HTTP. */
export const randomKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join('');

/** Opens the editor on a new message, given as the body of `POST /messages`: at least `{content: {type}}`. */
export function useOpenEditor(): (request: Doc, origin?: Origin) => void {
  const [, navigate] = useLocation();
  return (request, origin) => {
    const address = `/new/${asText(asDoc(request.content).type)}?from=${randomKey()}`;
    keepWork(address, { request, origin });
    navigate(address);
  };
}
