import { Button, Center, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Loaded } from './Loaded';
import { Empty } from './Page';

export interface Column<T> {
  title: string;
  cell: (row: T) => ReactNode;
  /** A column of buttons: at the right, and without a visible title. */
  actions?: boolean;
}

interface Props<T> {
  label: string;
  query: {
    data: T[] | undefined;
    error: Error | null;
    hasNextPage?: boolean;
    isFetchingNextPage?: boolean;
    fetchNextPage?: () => unknown;
  };
  columns: Column<T>[];
  rowKey: (row: T) => string | number;
  empty: ReactNode;
}

/** A query's rows, with "Show more" when it comes from `usePages`. */
export function DataTable<T>({ label, query, columns, rowKey, empty }: Props<T>) {
  const table = (rows: T[]) => (
    <Table aria-label={label} horizontalSpacing="sm">
      <Table.Thead>
        <Table.Tr>
          {columns.map(({ title, actions }) => (
            <Table.Th key={title}>{actions ? <VisuallyHidden>{title}</VisuallyHidden> : title}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={rowKey(row)}>
            {columns.map(({ title, cell, actions }) => (
              <Table.Td key={title} ta={actions ? 'right' : undefined} className={actions ? 'nowrap' : undefined}>
                {cell(row)}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
  return (
    <div className="card">
      <Loaded query={query}>{(rows) => (rows.length === 0 ? <Empty>{empty}</Empty> : table(rows))}</Loaded>
      {query.hasNextPage && (
        <Center p="xs">
          <Button variant="default" loading={query.isFetchingNextPage} onClick={() => query.fetchNextPage?.()}>
            Show more
          </Button>
        </Center>
      )}
    </div>
  );
}
