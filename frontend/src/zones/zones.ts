import { useQuery } from '@tanstack/react-query';
import { answer, api } from '../api/client';
import type { Schemas } from '../api/types';
import { formatDuration } from '../time/time';
import type { Tone } from '../ui/Tag';

export type Zone = Schemas['ZoneView'];
export type ZoneEvent = Schemas['ZoneEventView'];

export const useZones = () =>
  useQuery({
    queryKey: ['zone'],
    queryFn: async () => (await answer(api.GET('/api/v1/zones'))).items,
    // The notice that a zone follows starts and ends with time.
    refetchInterval: 30_000,
  });

/** The oldest first. */
export const useProposals = (): ZoneEvent[] =>
  useQuery({
    queryKey: ['zone-event', 'proposed'],
    queryFn: async () =>
      (
        await answer(api.GET('/api/v1/zone-events', { params: { query: { status: ['proposed'], limit: 1000 } } }))
      ).items.toReversed(),
    // A hidden tab has no stream of events, and its title must still tell.
    refetchInterval: 15_000,
    refetchIntervalInBackground: true,
  }).data ?? [];

export const STATUSES: Record<ZoneEvent['status'], [Tone, string]> = {
  proposed: ['warn', 'Proposed'],
  dismissed: ['plain', 'Dismissed'],
  dropped: ['plain', 'Dropped, not sent'],
  capped: ['bad', 'Not sent: cap reached'],
  'awaiting-approval': ['warn', 'Awaiting approval'],
  queued: ['info', 'Not sent yet'],
  sent: ['info', 'Waiting for her radio'],
  acknowledged: ['good', 'Her radio acknowledged'],
  unacknowledged: ['bad', 'Not acknowledged'],
  failed: ['bad', 'Could not be sent'],
};

export const shipOf = ({ ship, mmsi }: ZoneEvent): string => (ship ? `${ship} (${mmsi})` : mmsi);

export function describeConditions({
  fasterThanKn,
  slowerThanKn,
  minLengthM,
  shipTypes,
  enteringWithin,
}: Zone['when']): string {
  return [
    enteringWithin ? `Inside, or entering within ${formatDuration(enteringWithin)}` : 'Inside',
    fasterThanKn !== undefined && `faster than ${fasterThanKn} kn`,
    slowerThanKn !== undefined && `slower than ${slowerThanKn} kn`,
    minLengthM !== undefined && `${minLengthM} m or longer`,
    (shipTypes as unknown[] | undefined)
      ?.map((type) => (typeof type === 'string' ? type : `type ${Number(type)}`))
      .join(' or '),
  ]
    .filter(Boolean)
    .join(', ');
}
