import { Text } from '@mantine/core';
import type { ComponentProps } from 'react';
import { useStationName } from '../api/queries';
import type { Transmission } from '../api/types';
import { utcDate, utcTime } from '../time/time';
import { DataTable } from '../ui/DataTable';
import { OutcomeText } from './status';

const small = (text?: string) => (
  <Text size="xs" c="dimmed">
    {text}
  </Text>
);

export function Transmissions({ query }: Pick<ComponentProps<typeof DataTable<Transmission>>, 'query'>) {
  const stationName = useStationName();
  return (
    <DataTable
      label="Transmissions"
      query={query}
      rowKey={(row) => row.id}
      empty="Nothing has been written to a station."
      columns={[
        {
          title: 'Time (UTC)',
          cell: (row) => (
            <div className="nowrap">
              {utcTime(row.at, true)}
              {small(utcDate(row.at))}
            </div>
          ),
        },
        {
          title: 'Station',
          cell: (row) => (
            <div className="nowrap">
              {stationName(row.station)}
              {small(`channel ${row.channel}`)}
            </div>
          ),
        },
        {
          title: 'What',
          cell: (row) => (
            <div className="nowrap">
              {row.kind === 'cancellation' ? 'Cancellation' : row.revision ? `Revision ${row.revision}` : 'Readings'}
              {small(
                `${row.slots} ${row.slots === 1 ? 'slot' : 'slots'}${row.destination ? ` to ${row.destination}` : ''}`,
              )}
            </div>
          ),
        },
        {
          title: 'Outcome',
          cell: (row) => (
            <>
              <OutcomeText outcome={row.outcome} simulated={row.simulated} />
              {small(row.detail)}
              {row.heardBy.length > 0 && small(`Heard by ${row.heardBy.map(stationName).join(', ')}`)}
            </>
          ),
        },
        { title: 'Sentences', cell: (row) => <pre className="wire">{row.sentences.join('\n')}</pre> },
      ]}
    />
  );
}
