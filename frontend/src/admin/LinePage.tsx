import { Box, Switch, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useParams } from 'wouter';
import { answer, api } from '../api/client';
import { useStations } from '../api/queries';
import { HealthTag } from '../shell/StationStrip';
import { utcTime } from '../time/time';
import { Loaded } from '../ui/Loaded';
import { Empty, Page } from '../ui/Page';

export default function LinePage() {
  const { id = '' } = useParams();
  const station = useStations().data?.find((other) => other.id === id);
  const [paused, setPaused] = useState(false);
  const [filter, setFilter] = useState('');
  const line = useQuery({
    queryKey: ['line', id],
    queryFn: async () => (await answer(api.GET('/api/v1/stations/{id}/line', { params: { path: { id } } }))).items,
    refetchInterval: 1000,
    enabled: !paused,
  });
  return (
    <Page
      title={
        <>
          Line of {station?.name ?? id} {station && <HealthTag health={station.health} />}
        </>
      }
      intro="The latest sentences to and from the transponder, newest first. Times are UTC."
      actions={
        <>
          <TextInput
            aria-label="Only lines with"
            placeholder="Only lines with, e.g. ABK"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
          <Switch label="Pause" checked={paused} onChange={(event) => setPaused(event.target.checked)} />
        </>
      }
    >
      <Box className="card wire" p="sm" role="log" aria-label="Line" aria-live="off">
        <Loaded query={line}>
          {(entries) => {
            const shown = entries
              .filter(({ text }) => text.toUpperCase().includes(filter.toUpperCase()))
              .toSorted((a, b) => b.seq - a.seq);
            if (shown.length === 0) return <Empty>Nothing has passed{filter && ' that matches'}.</Empty>;
            return shown.map(({ seq, at, direction, text }) => (
              <div key={seq} className="toned" data-tone={direction === 'out' ? 'info' : undefined}>
                <span className="muted">{utcTime(at, true)}</span> {direction.padEnd(3)} {text}
              </div>
            ));
          }}
        </Loaded>
      </Box>
    </Page>
  );
}
