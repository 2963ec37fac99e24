import { useSyncExternalStore } from 'react';
import { millis, SECOND } from './time';

let serverAhead = 0;

/** The server's time. A watch room's computer may be minutes off, and notices end by the server's clock. */
export const now = (): number => onServerClock(Date.now());

export const onServerClock = (browserTime: number): number => browserTime + serverAhead;

export function setServerTime(time: string): void {
  const ahead = millis(time) - Date.now();
  if (Math.abs(ahead - serverAhead) > SECOND / 2) serverAhead = ahead;
}

function subscribe(tick: () => void) {
  const timer = setInterval(tick, SECOND / 2);
  return () => clearInterval(timer);
}

/** The server's time, in steps of `step`; the component is drawn again at each. */
export const useNow = (step = SECOND): number => useSyncExternalStore(subscribe, () => Math.floor(now() / step) * step);
