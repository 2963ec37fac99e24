import { onServerClock } from '../time/clock';
import { hasStatus } from './client';
import { lostSince } from './live';
import { useStations } from './queries';
import type { Station } from './types';

/** What keeps a station from sending, if anything does. */
export function obstacleOf({ health }: Station): string | undefined {
  if (health.silencedBy) return 'Silenced';
  if (health.link !== 'up') return 'Link down';
  return health.transmitter === 'failing' ? 'Transmitter failing' : undefined;
}

export interface Outage {
  since: number;
  /** What the server says, when it is reached and cannot answer. */
  cause?: string;
}

/** Present while the screen is out of date. A server without its database still sends heartbeats. */
export function useOutage(): Outage | undefined {
  const lost = lostSince.useValue();
  const stations = useStations();
  const { error } = stations;
  if (lost !== undefined) return { since: lost };
  if (!error || hasStatus(error, 401)) return undefined;
  return {
    since: onServerClock(stations.dataUpdatedAt || stations.errorUpdatedAt),
    cause: hasStatus(error, 0) ? undefined : error.message,
  };
}
