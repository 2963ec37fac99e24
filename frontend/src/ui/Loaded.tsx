import { Box, Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { Failure } from './Note';

interface Props<T> {
  query: { data: T | undefined; error: Error | null };
  children: (data: T) => ReactNode;
}

/** A query's data once it is there. Data stays on the screen when a later refresh fails. */
export function Loaded<T>({ query, children }: Props<T>) {
  if (query.data !== undefined) return children(query.data);
  return query.error ? (
    <Box p="md">
      <Failure error={query.error} />
    </Box>
  ) : (
    <Waiting />
  );
}

export const Waiting = () => (
  <Center p="xl">
    <Loader size="sm" role="status" aria-label="Loading" />
  </Center>
);
