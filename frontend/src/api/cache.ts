import { MutationCache, QueryClient, useInfiniteQuery } from '@tanstack/react-query';
import { hasStatus } from './client';

/** A query's key begins with the name of the server's event that makes it stale: ['message', id]. */
export const cache: QueryClient = new QueryClient({
  // The browser's idea of being offline says nothing about a server on the same machine.
  defaultOptions: {
    queries: { networkMode: 'always', staleTime: 5000, retry: (count, error) => hasStatus(error, 0) && count < 1 },
    mutations: { networkMode: 'always' },
  },
  mutationCache: new MutationCache({ onSuccess: () => void refreshAll() }),
});

export const refreshAll = (): Promise<void> =>
  cache.invalidateQueries({ predicate: (query) => query.queryKey[0] !== 'type' });

interface Page<T> {
  items: T[];
  next?: string | null;
}

export async function allPages<T>(load: (cursor?: string) => Promise<Page<T>>): Promise<T[]> {
  let page = await load();
  const items = [...page.items];
  while (page.next) {
    page = await load(page.next);
    items.push(...page.items);
  }
  return items;
}

/** A long list, a page at a time; for `ui/DataTable`. */
export function usePages<T>(queryKey: unknown[], load: (cursor?: string) => Promise<Page<T>>) {
  return useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => load(pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next ?? undefined,
    select: (data) => data.pages.flatMap((page) => page.items),
  });
}
