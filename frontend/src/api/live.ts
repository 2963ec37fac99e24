import { useEffect } from 'react';
import { asDoc, asText } from '../form/json';
import { now, setServerTime } from '../time/clock';
import { createStore } from '../ui/store';
import { cache, refreshAll } from './cache';
import { noteBroadChange, noteChangeOf, noteMissedChanges } from './changes';

/** For each of the server's events, the first words of the query keys that it makes stale. */
const STALE_AFTER: Record<string, string[]> = {
  message: ['message', 'mark-set'],
  'mark-set': ['mark-set'],
  zone: ['zone'],
  'zone-event': ['zone-event'],
  transmission: ['message', 'transmission', 'station', 'site'],
  station: ['station', 'message'],
  site: ['site'],
  alarm: ['alarm', 'message'],
  received: ['received'],
  template: ['template'],
  'chart-layer': ['chart-layer'],
  'chart-file': ['chart-file'],
  'chart-overlay': ['chart-overlay'],
};

/** The server beats every 5 s. */
const SILENCE_MS = 12_000;
const RETRY_MS = 2000;
const GATHER_MS = 300;

/** When the server was last heard, while it is lost. */
export const lostSince = createStore<number | undefined>(undefined);

const stale = new Set<string>();

function markStale(keys: string[]) {
  if (stale.size === 0 && keys.length > 0) setTimeout(refreshStale, GATHER_MS);
  keys.forEach((key) => stale.add(key));
}

/** A query under way may have missed the change, and on a busy station restarting it would never let it finish. */
function refreshStale() {
  const keys = [...stale];
  stale.clear();
  for (const key of keys) {
    if (cache.isFetching({ queryKey: [key] }) > 0) markStale([key]);
    else void cache.invalidateQueries({ queryKey: [key] });
  }
}

function listen(): () => void {
  let source: EventSource | undefined;
  let timer: number | undefined;
  let lastHeard = now();
  let failures = 0;

  function close() {
    source?.close();
    clearTimeout(timer);
  }

  function fail(certain: boolean) {
    close();
    // A stream that merely ended is opened again at once, before anyone is alarmed.
    const lost = certain || ++failures > 1;
    if (lost) {
      lostSince.set(lastHeard);
      // An EventSource hides its status, and the cause may be an expired sign-in.
      void cache.invalidateQueries({ queryKey: ['session'] });
    }
    timer = window.setTimeout(open, lost ? RETRY_MS : 0);
  }

  function expectBeat() {
    clearTimeout(timer);
    timer = window.setTimeout(() => fail(true), SILENCE_MS);
  }

  function open() {
    close();
    // A browser allows six connections to a server: streams in hidden tabs would starve the tab in use.
    if (document.hidden) return;
    let first = true;
    source = new EventSource('/api/v1/events');
    source.onerror = () => fail(false);
    source.addEventListener('heartbeat', (event: MessageEvent<string>) => {
      setServerTime(asText(asDoc(JSON.parse(event.data)).time));
      lastHeard = now();
      failures = 0;
      lostSince.set(undefined);
      expectBeat();
      if (first) {
        noteMissedChanges();
        void refreshAll();
      }
      first = false;
    });
    for (const name of ['message', 'transmission']) {
      source.addEventListener(name, (event: MessageEvent<string>) =>
        noteChangeOf(asText(asDoc(JSON.parse(event.data)).id)),
      );
    }
    for (const name of ['station', 'alarm']) source.addEventListener(name, noteBroadChange);
    for (const [name, keys] of Object.entries(STALE_AFTER)) source.addEventListener(name, () => markStale(keys));
    expectBeat();
  }

  open();
  document.addEventListener('visibilitychange', open);
  return () => {
    close();
    document.removeEventListener('visibilitychange', open);
    lostSince.set(undefined);
  };
}

/** Keeps every query fresh while `signedIn`. */
export function useLiveUpdates(signedIn: boolean): void {
  useEffect(() => (signedIn ? listen() : undefined), [signedIn]);
}
