import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { allPages } from '../api/cache';
import { answer, api } from '../api/client';
import type { Reading, Site } from '../api/types';
import { asDoc, asText, type Doc } from '../form/json';
import { now, useNow } from '../time/clock';
import { Ago } from '../time/Relative';
import { DAY, millis, MINUTE, toInstant } from '../time/time';
import { Failure, Note } from '../ui/Note';
import { Empty } from '../ui/Page';
import { Tag } from '../ui/Tag';
import { Plot, type Sample } from './Plot';
import { inOrder, isFresh, newestOf, titleOf, useObservationSchema, valueOf } from './readings';
import './sites.css';

function useLastDay(site: Site) {
  return useQuery({
    // An instrument reports every few seconds; a day's plot need not follow faster than this.
    queryKey: ['observation', site.id, newestOf(site)?.slice(0, 16)],
    queryFn() {
      const from = toInstant(now() - DAY);
      return allPages((cursor) =>
        answer(
          api.GET('/api/v1/sites/{id}/observations', {
            params: { path: { id: site.id }, query: { from, cursor, limit: 1000 } },
          }),
        ),
      );
    },
    placeholderData: (previous) => previous,
    refetchInterval: 5 * MINUTE,
  });
}

/** Levels on different datums do not belong in one line. */
function samplesOf({ field, datum }: Reading, observations: Doc[]): Sample[] {
  return observations.toReversed().flatMap((item) => {
    const value = item[field];
    const comparable = field !== 'waterLevelM' || item.datum === datum;
    return typeof value === 'number' && comparable ? [{ time: millis(asText(item.observedAt)), value }] : [];
  });
}

export function ReadingCards({ site }: { site: Site }) {
  const schema = useObservationSchema();
  const time = useNow(5000);
  const day = useLastDay(site);
  const observations = day.data?.map(asDoc) ?? [];
  const readings = inOrder(site.latest, schema);
  const plotted = (reading: Reading) => typeof reading.value === 'number' && !schema.properties?.[reading.field]?.oneOf;
  return (
    <Stack gap="sm">
      <Failure error={day.error} />
      {site.withheld.map((reading) => (
        <Note key={reading.field + reading.source} tone="warn">
          Withheld, and not sent: {titleOf(reading.field, schema)} of {valueOf(reading, schema)} ({reading.withheld}).
        </Note>
      ))}
      {readings.length === 0 && <Empty>No readings yet. The site is silent until it has some.</Empty>}
      {[readings.filter(plotted), readings.filter((reading) => !plotted(reading))].map((group, i) => (
        <div key={i} className="readings">
          {group.map((reading) => {
            const title = titleOf(reading.field, schema);
            return (
              <section key={reading.field} className="card" aria-label={title}>
                <Group justify="space-between" wrap="nowrap" align="baseline" gap="xs">
                  <Text fw={500}>{title}</Text>
                  <Text size="xl" fw={600} className="nowrap">
                    {valueOf(reading, schema)}
                  </Text>
                </Group>
                <Group justify="space-between" gap={0}>
                  <Text size="xs" c="dimmed">
                    <Ago time={reading.observedAt} />, {reading.source}
                  </Text>
                  {!isFresh(reading, site, time) && <Tag tone="warn">Too old to send</Tag>}
                </Group>
                {plotted(reading) && (
                  <Plot
                    label={title}
                    samples={samplesOf(reading, observations)}
                    end={time}
                    bearing={reading.field.endsWith('Deg')}
                  />
                )}
              </section>
            );
          })}
        </div>
      ))}
    </Stack>
  );
}
