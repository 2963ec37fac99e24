import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { allPages } from '../api/cache';
import { answer, api } from '../api/client';
import type { Schemas } from '../api/types';

export type Vessel = Schemas['Vessel'];
export type Received = Schemas['ReceivedMessage'];

/** Ships report too often for an event each time. */
export const TRAFFIC_REFRESH_MS = 10_000;

export const nameOf = (vessel: Vessel): string => vessel.name ?? vessel.mmsi;
export const keyOf = (vessel: Vessel): string => `${vessel.mmsi} ${vessel.simulated}`;

/** Every vessel heard in the last ten minutes. */
export const useVesselsInRange = () =>
  useQuery({
    queryKey: ['vessel', 'lately'],
    queryFn: () =>
      allPages((cursor) =>
        answer(api.GET('/api/v1/vessels', { params: { query: { lately: true, limit: 1000, cursor } } })),
      ),
    refetchInterval: TRAFFIC_REFRESH_MS,
  });

/** The first few whose name, call sign or MMSI holds these words. */
export const useVesselSearch = (q: string) =>
  useQuery({
    queryKey: ['vessel', 'search', q],
    queryFn: async () => (await answer(api.GET('/api/v1/vessels', { params: { query: { q, limit: 8 } } }))).items,
    placeholderData: keepPreviousData,
    refetchInterval: TRAFFIC_REFRESH_MS,
  });
