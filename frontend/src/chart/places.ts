import { useQueries } from '@tanstack/react-query';
import { answer, api, byId } from '../api/client';
import type { ChartOverlay, Schemas } from '../api/types';

/** A berth, fairway or anchorage of an overlay. */
export type Place = Schemas['NamedPlace'] & { key: string; overlay: string };

const joined = (results: { data?: Place[] }[]) => results.flatMap(({ data }) => data ?? []);

export const usePlaces = (overlays: ChartOverlay[]): Place[] =>
  useQueries({
    queries: overlays.map(({ id, name, uploadedAt }) => ({
      queryKey: ['place', id, uploadedAt],
      queryFn: async () =>
        (await answer(api.GET('/api/v1/chart-overlays/{id}/places', byId(id)))).items.map((place, i) => ({
          ...place,
          key: `${id} ${i}`,
          overlay: name,
        })),
      staleTime: 'static' as const,
    })),
    combine: joined,
  });
