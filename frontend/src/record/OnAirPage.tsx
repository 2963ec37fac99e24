import { Box, Button, Group, Slider, Stack, Text, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconDownload } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { Link, useSearchParams } from 'wouter';
import { allPages } from '../api/cache';
import { answer, api } from '../api/client';
import { useStationName } from '../api/queries';
import type { Schemas } from '../api/types';
import { Chart } from '../chart/Chart';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { InView } from '../chart/view';
import { FormContext } from '../form/context';
import { asText } from '../form/json';
import { InstantField } from '../form/timeFields';
import { shapesOf } from '../geo/figures';
import { describeShape, textOf } from '../messages/describe';
import { OutcomeText } from '../messages/status';
import { now } from '../time/clock';
import { asMillis, DAY, formatUtc, HOUR, millis, MINUTE, SECOND, toInstant, utcTime } from '../time/time';
import { Failure } from '../ui/Note';
import { Empty } from '../ui/Page';
import { SimulatedTag, Tag } from '../ui/Tag';
import { ShoreLayer } from '../watch/ShoreLayer';

type OnAir = Schemas['OnAir'];

const useOnAir = (at?: number) =>
  useQuery({
    queryKey: ['on-air', at],
    enabled: at !== undefined,
    placeholderData: keepPreviousData,
    queryFn: async () => {
      const moment = toInstant(at ?? 0);
      const items = await allPages((cursor) =>
        answer(api.GET('/api/v1/on-air', { params: { query: { at: moment, cursor } } })),
      );
      return { at: moment, items };
    },
  });

/** What was on the air at a moment, from the record of transmissions. */
export default function OnAirPage() {
  const [params, setParams] = useSearchParams();
  const [opened] = useState(() => Math.floor(now() / SECOND) * SECOND);
  const [typed, setTyped] = useState<unknown>(params.get('at') ?? toInstant(opened));
  const time = asMillis(typed);
  // The slider covers a day. It moves on only when a time outside that is typed.
  const [sliderEnd, setSliderEnd] = useState(Math.min(opened, (time ?? opened) + DAY / 2));
  const [settled] = useDebouncedValue(time, 200);
  const { data, error } = useOnAir(settled);
  const shown = error ? undefined : data;
  const current = shown !== undefined && millis(shown.at) === time;

  function choose(value: unknown) {
    const chosen = asMillis(value);
    setTyped(value);
    if (chosen !== undefined && (chosen > sliderEnd || chosen < sliderEnd - DAY))
      setSliderEnd(Math.min(now(), chosen + DAY / 2));
  }

  const keep = (value: unknown) => setParams({ at: asText(value) }, { replace: true });
  const items = useMemo(() => chartItemsOf(shown?.items ?? [], shown?.at ?? ''), [shown]);
  const faults = typed !== undefined && time === undefined ? [{ pointer: '/at', detail: 'cannot be read' }] : [];
  return (
    <div className="split">
      <Stack flex={1} miw={0} gap={0}>
        <Chart>
          <ShoreLayer />
          <ShapeLayer items={items} />
          <InView shapes={items.flatMap(({ shapes }) => shapes)} when={items.length > 0} />
        </Chart>
        <Box className="side-foot not-printed" bg="var(--panel)" px={28} pb={28}>
          <Slider
            thumbLabel="Moment"
            min={sliderEnd - DAY}
            max={sliderEnd}
            step={MINUTE}
            value={time ?? sliderEnd}
            label={(value) => formatUtc(value)}
            marks={hourMarks(sliderEnd)}
            onChange={(value) => setTyped(toInstant(value))}
            onChangeEnd={(value) => keep(toInstant(value))}
          />
        </Box>
      </Stack>
      <Box className="side" w={440}>
        <Stack className="side-head" gap="xs">
          <Title order={1} size="h2" fz="lg">
            On the air{shown && ` at ${formatUtc(shown.at, true)}`}
          </Title>
          <Group
            className="not-printed"
            align="flex-start"
            wrap="nowrap"
            justify="space-between"
            onBlur={() => time !== undefined && keep(typed)}
          >
            <FormContext value={{ doc: { at: typed }, set: (_, value) => choose(value), faults }}>
              <InstantField pointer="/at" label="Moment" past />
            </FormContext>
            <Button
              variant="default"
              mt={22}
              leftSection={<IconDownload size={16} />}
              disabled={!current}
              onClick={() => shown && save(shown)}
            >
              Export
            </Button>
          </Group>
        </Stack>
        <Box className="side-body" p={0} tabIndex={0} aria-busy={!current}>
          <Failure error={error} />
          {shown?.items.length === 0 && <Empty>No message was on the air.</Empty>}
          <ul className="rows" aria-label="Messages">
            {shown?.items.map((item) => (
              <Row key={`${item.message} ${item.station}`} item={item} at={shown.at} />
            ))}
          </ul>
        </Box>
      </Box>
    </div>
  );
}

function hourMarks(end: number) {
  const last = Math.floor(end / (3 * HOUR)) * 3 * HOUR;
  return Array.from({ length: 8 }, (_, i) => last - i * 3 * HOUR).map((value) => ({ value, label: utcTime(value) }));
}

/** Each revision once, on however many stations it was. */
function chartItemsOf(items: OnAir[], at: string): ChartItem[] {
  const byRevision = new Map(items.map((item) => [`${item.message} ${item.revision}`, item]));
  return [...byRevision].map(([id, { title, content, startsAt }]) => {
    const ahead = millis(startsAt) > millis(at);
    return { id, shapes: shapesOf(content), label: title, ink: ahead ? 'coming' : 'notice', dashed: ahead };
  });
}

function Row({ item, at }: { item: OnAir; at: string }) {
  const stationName = useStationName();
  const { lastTransmission: last, startsAt, endsAt } = item;
  const [shape] = shapesOf(item.content);
  return (
    <li>
      <Stack gap={2} px={14} py={8}>
        <Group justify="space-between" wrap="nowrap">
          <Link href={`/messages/${item.message}`}>{item.title}</Link>
          <Group gap={4} flex="none">
            {last.simulated && <SimulatedTag />}
            {millis(startsAt) > millis(at) && <Tag tone="info">Sent ahead</Tag>}
            <Tag tone="plain">Revision {item.revision}</Tag>
          </Group>
        </Group>
        <Text c="dimmed">{[textOf(item.content), shape && describeShape(shape)].filter(Boolean).join('; ')}</Text>
        <Text>
          {formatUtc(startsAt)} {endsAt ? `to ${formatUtc(endsAt)}` : 'until cancelled'}
        </Text>
        <Text>
          {stationName(item.station)}, {formatUtc(last.at, true)}:{' '}
          <OutcomeText outcome={last.outcome} simulated={last.simulated} />
        </Text>
      </Stack>
    </li>
  );
}

function save(moment: { at: string; items: OnAir[] }) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([JSON.stringify(moment, null, 2)], { type: 'application/json' }));
  link.download = `on-air-${moment.at.replaceAll(':', '')}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}
