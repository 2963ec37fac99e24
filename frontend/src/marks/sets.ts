import { useQuery } from '@tanstack/react-query';
import { answer, api } from '../api/client';
import type { Schemas } from '../api/types';

export type MarkSet = Schemas['MarkSetView'];

export const useMarkSets = () =>
  useQuery({ queryKey: ['mark-set'], queryFn: async () => (await answer(api.GET('/api/v1/mark-sets'))).items });
