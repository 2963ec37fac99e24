import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { answer, api, ApiError, asBody } from '../api/client';
import type { Preview } from '../api/types';
import type { Doc } from '../form/json';

export interface PreviewState {
  /** Present when the request would be accepted. */
  preview?: Preview;
  /** Present when it would not. Its `problem` has the size of a message that is too long. */
  refusal?: ApiError;
  /** The server could not be asked. */
  failure: Error | null;
  /** False while the above are still about an earlier request. */
  current: boolean;
}

async function ask(
  request: Doc,
  revises: string | undefined,
  signal: AbortSignal,
): Promise<Pick<PreviewState, 'preview' | 'refusal'>> {
  try {
    return {
      preview: await answer(
        api.POST('/api/v1/preview', { params: { query: { revises } }, body: asBody(request), signal }),
      ),
    };
  } catch (error) {
    if (error instanceof ApiError && [403, 409, 413, 422].includes(error.status)) return { refusal: error };
    throw error;
  }
}

export function usePreview(request: Doc, revises?: string): PreviewState {
  const [settled] = useDebouncedValue(request, 200);
  const { data, error, isPlaceholderData, isPending } = useQuery({
    queryKey: ['preview', settled, revises],
    queryFn: ({ signal }) => ask(settled, revises, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { ...data, failure: error, current: settled === request && !isPlaceholderData && !isPending };
}
