import { Text } from '@mantine/core';
import { usePages } from '../api/cache';
import { answer, api } from '../api/client';
import { useStationName } from '../api/queries';
import { Utc } from '../time/Relative';
import { DataTable } from '../ui/DataTable';
import { SimulatedTag } from '../ui/Tag';
import { Content } from './Content';
import type { Received } from './queries';
import './traffic.css';

export function Said({ received: { content, edition, messageId, dac, fi, data } }: { received: Received }) {
  if (content) return <Content content={content} edition={edition} />;
  return (
    <div>
      <strong>Not understood</strong>
      <span className="muted">
        {' '}
        (Message {messageId}
        {dac !== undefined && `, DAC ${dac}, FI ${fi}`})
      </span>
      <pre className="wire">{data}</pre>
    </div>
  );
}

export function ReceivedList() {
  const stationName = useStationName();
  const query = usePages(['received', 'list'], (cursor) =>
    answer(api.GET('/api/v1/received', { params: { query: { cursor, limit: 30 } } })),
  );
  return (
    <DataTable
      label="Received messages"
      query={query}
      rowKey={(row) => row.id}
      empty="No binary message has been heard from anyone else."
      columns={[
        { title: 'Heard', cell: (row) => <Utc time={row.at} seconds /> },
        {
          title: 'By',
          cell: (row) => (
            <>
              {stationName(row.station)} {row.simulated && <SimulatedTag />}
            </>
          ),
        },
        {
          title: 'From',
          cell: (row) => (
            <div className="nowrap">
              {row.sourceName ?? row.source}
              <Text size="xs" c="dimmed">
                {row.sourceName && row.source}
              </Text>
            </div>
          ),
        },
        { title: 'To', cell: (row) => row.destination ?? 'All' },
        { title: 'Message', cell: (row) => <Said received={row} /> },
      ]}
    />
  );
}
