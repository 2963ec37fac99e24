import { Button, Group } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'wouter';
import { useActiveAlarms } from '../alarms/active';
import { allPages } from '../api/cache';
import { answer, api } from '../api/client';
import { useMessages } from '../api/messageLists';
import { LIVE_STATES, storedPage, useStationName } from '../api/queries';
import type { Message } from '../api/types';
import { FormContext, useDoc } from '../form/context';
import { InstantField } from '../form/timeFields';
import { shapesOf } from '../geo/figures';
import { HeldUp } from '../messages/Delivery';
import { describeShape, textOf } from '../messages/describe';
import { isInTrouble } from '../messages/kinds';
import { StateTags } from '../messages/status';
import { LastOutcome, RealEnd } from '../messages/Timing';
import { now, useNow } from '../time/clock';
import { Utc } from '../time/Relative';
import { asMillis, floorToMinute, formatUtc, HOUR, millis, MINUTE, toInstant } from '../time/time';
import { DataTable, type Column } from '../ui/DataTable';
import { Page, Section } from '../ui/Page';
import { changeOf, comingUp, isInForce } from './handover';

const WATCH = 12 * HOUR;

const TITLE: Column<Message> = {
  title: 'Message',
  cell: ({ id, title, asReceived }) => (
    <>
      <Link href={`/messages/${id}`}>{title}</Link>
      <div className="muted">{textOf(asReceived) || shapesOf(asReceived).slice(0, 1).map(describeShape)}</div>
    </>
  ),
};

/** All that the next watch must know, on one page that prints. */
export default function HandoverPage() {
  const { doc, set } = useDoc({ since: toInstant(floorToMinute(now() - WATCH)) });
  const since = asMillis(doc.since);
  const time = useNow(MINUTE);
  const stationName = useStationName();
  const live = useMessages(LIVE_STATES, true);
  const alarms = useActiveAlarms();
  // Whatever was changed since then was in force at some time since then, or was to be.
  const changed = useQuery({
    queryKey: ['message', 'changed', since],
    enabled: since !== undefined,
    queryFn: async () => {
      const from = toInstant(since ?? 0);
      const all = await allPages((cursor) =>
        answer(api.GET('/api/v1/messages', { params: { query: { from, limit: 200, cursor } } })).then(storedPage),
      );
      return all
        .filter(({ state, updatedAt }) => state !== 'draft' && millis(updatedAt) >= millis(from))
        .sort((a, b) => millis(b.updatedAt) - millis(a.updatedAt));
    },
  });
  const among = <T,>(pick: (messages: Message[]) => T[]) => ({ data: live.data && pick(live.data), error: live.error });
  const stations: Column<Message> = {
    title: 'Stations',
    cell: (message) => message.stations.map(stationName).join(', '),
  };
  const state: Column<Message> = { title: 'State', cell: (message) => <StateTags message={message} /> };
  const faults = since === undefined ? [{ pointer: '/since', detail: 'cannot be read' }] : [];

  return (
    <Page
      title="Handover"
      intro={`As it stands at ${formatUtc(time)}.`}
      actions={
        <Button variant="default" leftSection={<IconPrinter size={16} />} onClick={() => window.print()}>
          Print
        </Button>
      }
    >
      <Section title="Alarms">
        <DataTable
          label="Alarms"
          query={alarms}
          rowKey={({ id }) => id}
          empty="No alarms."
          columns={[
            { title: 'Alarm', cell: ({ text }) => text },
            { title: 'Raised', cell: ({ raisedAt }) => <Utc time={raisedAt} /> },
            { title: 'Acknowledged by', cell: ({ acknowledgedBy }) => acknowledgedBy ?? 'Nobody' },
          ]}
        />
      </Section>
      <Section title="Held up">
        <DataTable
          label="Held up"
          query={among((messages) => messages.filter((message) => isInTrouble(message) || message.approval))}
          rowKey={({ id }) => id}
          empty="Nothing is held up."
          columns={[TITLE, state, stations, { title: 'Why', cell: (message) => <HeldUp message={message} /> }]}
        />
      </Section>
      <Section title="In force">
        <DataTable
          label="In force"
          query={among((messages) => messages.filter((message) => isInForce(message, time + MINUTE)))}
          rowKey={({ id }) => id}
          empty="No message is in force."
          columns={[
            TITLE,
            state,
            stations,
            { title: 'Ends', cell: (message) => <RealEnd message={message} /> },
            { title: 'Last outcome', cell: (message) => <LastOutcome message={message} /> },
          ]}
        />
      </Section>
      <Section title="Starts or ends in the next 12 hours">
        <DataTable
          label="Starts or ends next"
          query={among((messages) => comingUp(messages, time + MINUTE, WATCH))}
          rowKey={({ message, what, at }) => `${message.id} ${what} ${at}`}
          empty="Nothing starts or ends."
          columns={[
            { title: 'When', cell: ({ at }) => <Utc time={at} /> },
            { title: 'What', cell: ({ what }) => what },
            { title: 'Message', cell: ({ message }) => TITLE.cell(message) },
          ]}
        />
      </Section>
      <Section title={`Changed since ${since === undefined ? '…' : formatUtc(since)}`}>
        <Group className="not-printed" mb="xs">
          <FormContext value={{ doc, set, faults }}>
            <InstantField pointer="/since" label="Since" past />
          </FormContext>
        </Group>
        <DataTable
          label="Changed"
          query={changed}
          rowKey={({ id }) => id}
          empty="Nothing was changed."
          columns={[
            { title: 'When', cell: ({ updatedAt }) => <Utc time={updatedAt} /> },
            { title: 'Last change', cell: changeOf },
            { title: 'By', cell: ({ updatedBy }) => updatedBy },
            TITLE,
          ]}
        />
      </Section>
    </Page>
  );
}
