// What more than one feature asks of the server. The rest lies with its feature.
import { useQuery } from '@tanstack/react-query';
import type { Schema } from '../form/schema';

import { answer, api, byId } from './client';
import type { Message, MessageState, MessageType, Preview } from './types';

export const LIVE_STATES: MessageState[] = [
  'awaiting-approval',
  'unconfirmed',
  'active',
  'delivered',
  'scheduled',
  'cancelling',
];

/** Published, and neither cancelled nor expired. */
export const isPublished = (state: MessageState): boolean =>
  ['active', 'scheduled', 'delivered', 'unconfirmed'].includes(state);

export const useStations = () =>
  useQuery({
    queryKey: ['station'],
    queryFn: async () => (await answer(api.GET('/api/v1/stations'))).items,
    // The slot load falls with time, without an event.
    refetchInterval: 5000,
  });

export function useStationName(): (id: string) => string {
  const stations = useStations().data;
  return (id) => stations?.find((station) => station.id === id)?.name ?? id;
}

export const useMessageTypes = () =>
  useQuery({
    queryKey: ['type'],
    queryFn: async () => (await answer(api.GET('/api/v1/message-types'))).items,
    staleTime: Infinity,
  });

export const useMessageType = (type: unknown): MessageType | undefined =>
  useMessageTypes().data?.find((info) => info.type === type);

export const schemaOf = (info: MessageType, edition?: string): Schema => info.schemas[edition ?? ''] ?? info.schema;

/** Only a preview lacks an id. */
export const stored = (message: Preview) => message as Message;

export const storedPage = (page: { items: Preview[]; next?: string | null }) => ({
  ...page,
  items: page.items.map(stored),
});

export const useMessage = (id: string) =>
  useQuery({
    queryKey: ['message', id],
    queryFn: () => answer(api.GET('/api/v1/messages/{id}', byId(id))).then(stored),
  });

export const useSites = () =>
  useQuery({ queryKey: ['site'], queryFn: async () => (await answer(api.GET('/api/v1/sites'))).items });

export const useChartFiles = () =>
  useQuery({ queryKey: ['chart-file'], queryFn: async () => (await answer(api.GET('/api/v1/chart-files'))).items });

export const useChartOverlays = () =>
  useQuery({
    queryKey: ['chart-overlay'],
    queryFn: async () => (await answer(api.GET('/api/v1/chart-overlays'))).items,
  });

export const useChartLayers = () =>
  useQuery({ queryKey: ['chart-layer'], queryFn: async () => (await answer(api.GET('/api/v1/chart-layers'))).items });

export const useTemplates = () =>
  useQuery({ queryKey: ['template'], queryFn: async () => (await answer(api.GET('/api/v1/templates'))).items });
