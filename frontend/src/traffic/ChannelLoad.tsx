import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { answer, api } from '../api/client';
import { useStationName } from '../api/queries';
import { DataTable } from '../ui/DataTable';
import { Meter } from '../ui/Meter';
import { SimulatedTag } from '../ui/Tag';
import { TRAFFIC_REFRESH_MS } from './queries';

/** From about here, messages begin to be lost to collisions. */
const CROWDED_PERCENT = 50;

export function ChannelLoad() {
  const stationName = useStationName();
  const query = useQuery({
    queryKey: ['channel-load'],
    queryFn: async () => (await answer(api.GET('/api/v1/channel-load'))).items,
    refetchInterval: TRAFFIC_REFRESH_MS,
  });
  return (
    <Stack gap="sm">
      <Text c="dimmed">
        The slots that each station heard or sent in the last minute. What collided or was too weak is not counted.
      </Text>
      <DataTable
        label="Channel load"
        query={query}
        rowKey={(row) => row.station}
        empty="There is no station."
        columns={[
          {
            title: 'Station',
            cell: (row) => (
              <>
                {stationName(row.station)} {row.simulated && <SimulatedTag />}
              </>
            ),
          },
          {
            title: 'Channel A',
            cell: (row) => <Share label={`Channel A at ${stationName(row.station)}`} percent={row.percentA} />,
          },
          {
            title: 'Channel B',
            cell: (row) => <Share label={`Channel B at ${stationName(row.station)}`} percent={row.percentB} />,
          },
          { title: 'Slots', cell: (row) => `${row.slots} of 4500, ${row.ownSlots} its own` },
          { title: 'The last hour', cell: (row) => <History percents={row.history} /> },
        ]}
      />
    </Stack>
  );
}

const Share = ({ label, percent }: { label: string; percent: number }) => (
  <Group gap="xs" wrap="nowrap">
    <Meter label={label} value={percent} max={100} tone={percent >= CROWDED_PERCENT ? 'warn' : 'info'} width={110} />
    <span className="nowrap">{percent.toFixed(1)} %</span>
  </Group>
);

function History({ percents }: { percents: number[] }) {
  const peak = Math.max(...percents);
  const top = Math.max(10, peak);
  return (
    <Group gap="xs" wrap="nowrap">
      <svg className="load-history" viewBox={`0 0 ${percents.length} ${top}`} preserveAspectRatio="none" aria-hidden>
        {percents.map((percent, i) => (
          <rect key={i} x={i} y={top - percent} width={0.8} height={percent} />
        ))}
      </svg>
      <span className="nowrap muted">peak {peak.toFixed(1)} %</span>
    </Group>
  );
}
