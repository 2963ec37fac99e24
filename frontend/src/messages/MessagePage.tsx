import { Box, Group, Stack, Tabs, Title } from '@mantine/core';
import { useMemo } from 'react';
import { useParams } from 'wouter';
import { usePages } from '../api/cache';
import { answer, api } from '../api/client';
import { useMessage, useStationName } from '../api/queries';
import type { Message } from '../api/types';
import { Chart } from '../chart/Chart';
import { ShapeLayer } from '../chart/ShapeLayer';
import { InView } from '../chart/view';
import { formatDistance } from '../geo/distance';
import { shapesOf } from '../geo/figures';
import { MessageOccurrences } from '../recurrence/MessageOccurrences';
import { Utc } from '../time/Relative';
import { formatDuration } from '../time/time';
import { MessageTraffic } from '../traffic/MessageTraffic';
import { VesselLayer } from '../traffic/VesselLayer';
import { Facts } from '../ui/Facts';
import { Loaded } from '../ui/Loaded';
import { Warnings } from '../ui/Note';
import { Section } from '../ui/Page';
import { chartItemOf } from './chartItem';
import { StationDeliveries } from './Delivery';
import { describeLead } from './deliveryWords';
import { shipOf } from './describe';
import { Displays } from './Displays';
import { editionCodes } from './editions';
import { MessageActions } from './MessageActions';
import { Revisions } from './Revisions';
import { Sentences } from './Sentences';
import { StateTags } from './status';
import { useReceivedFacts } from './Summary';
import { LastOutcome, NextTransmission, RealEnd, TimeLeft } from './Timing';
import { Transmissions } from './Transmissions';

export default function MessagePage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useMessage(id)}>
      {(message) => (
        <div className="split">
          <Box className="side" w={460}>
            <Stack className="side-head" gap="xs">
              <Group justify="space-between" wrap="nowrap" align="flex-start">
                <Title order={1}>{message.title}</Title>
                <StateTags message={message} />
              </Group>
              <MessageActions message={message} />
            </Stack>
            <Particulars message={message} />
          </Box>
          <Stack flex={1} miw={0} gap={0}>
            <MessageChart message={message} />
            <Record message={message} />
          </Stack>
        </div>
      )}
    </Loaded>
  );
}

function Particulars({ message }: { message: Message }) {
  const stationName = useStationName();
  const { startsAt, maxErrorM } = message;
  return (
    <Stack className="side-body" tabIndex={0} role="region" aria-label="Particulars">
      <Warnings warnings={message.warnings} />
      <MessageTraffic message={message} />
      <Section title="Sending">
        <Facts
          facts={[
            ['Last outcome', <LastOutcome message={message} />],
            [
              'Transmission',
              message.nextTransmissionAt && (
                <NextTransmission at={message.nextTransmissionAt} stations={message.stations} />
              ),
            ],
            ['Starts', <Utc time={startsAt} />],
            [
              'Ends',
              <Group gap="xs">
                <RealEnd message={message} />
                {message.endsAt && !message.recurrence && <TimeLeft message={message} />}
              </Group>,
            ],
            ['Goes to', shipOf(message) ?? 'All ships in range'],
            ['From', message.stations.map(stationName).join(', ')],
            ['Radio interval', formatDuration(message.every)],
            ['First sent', message.lead && describeLead(message.lead)],
          ]}
        />
      </Section>
      <MessageOccurrences message={message} />
      {message.delivery.length > 0 && (
        <Section title="On each station">
          <StationDeliveries delivery={message.delivery} />
        </Section>
      )}
      <Section title="What ships get">
        <Facts
          facts={[
            ...useReceivedFacts(message, ['start', 'end']),
            ['Largest error', shapesOf(message.asReceived).length > 0 && formatDistance(maxErrorM)],
          ]}
        />
      </Section>
      <Displays displays={message.displays} />
      <Section title="Record">
        <Facts
          facts={[
            [
              'Created',
              <>
                <Utc time={message.createdAt} /> by {message.createdBy}
              </>,
            ],
            [
              'Last changed',
              <>
                <Utc time={message.updatedAt} /> by {message.updatedBy}
              </>,
            ],
            ['Revision', message.revision],
          ]}
        />
      </Section>
      <details>
        <summary>For technicians</summary>
        <Facts
          facts={[
            ['Linkage ID', message.linkageId],
            ['Edition', editionCodes([message.edition])[0]?.title],
            ['Drawing', message.drawing === 'portable' && 'Portable'],
          ]}
        />
      </details>
    </Stack>
  );
}

function MessageChart({ message }: { message: Message }) {
  const items = useMemo(() => [chartItemOf(message)], [message]);
  const shapes = items.flatMap((item) => item.shapes);
  return (
    shapes.length > 0 && (
      <Box display="flex" h="42%" flex="none">
        <Chart>
          <VesselLayer />
          <ShapeLayer items={items} />
          <InView shapes={shapes} when={message.revision} />
        </Chart>
      </Box>
    )
  );
}

function Record({ message }: { message: Message }) {
  const { id } = message;
  const transmissions = usePages(['transmission', id], (cursor) =>
    answer(api.GET('/api/v1/messages/{id}/transmissions', { params: { path: { id }, query: { cursor, limit: 30 } } })),
  );
  return (
    <Tabs
      defaultValue="transmissions"
      keepMounted={false}
      flex={1}
      mih={0}
      display="flex"
      style={{ flexDirection: 'column' }}
    >
      <Tabs.List px="sm">
        <Tabs.Tab value="transmissions">Transmissions</Tabs.Tab>
        <Tabs.Tab value="revisions">Revisions</Tabs.Tab>
        <Tabs.Tab value="sentences">Sentences</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="transmissions" className="side-body" tabIndex={0}>
        <Transmissions query={transmissions} />
      </Tabs.Panel>
      <Tabs.Panel value="revisions" className="side-body" tabIndex={0}>
        <Revisions message={message} />
      </Tabs.Panel>
      <Tabs.Panel value="sentences" className="side-body" tabIndex={0}>
        <Sentences parts={message.parts} />
      </Tabs.Panel>
    </Tabs>
  );
}
