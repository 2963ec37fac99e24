import { Button, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconDownload } from '@tabler/icons-react';
import { useEffect } from 'react';
import { Link, useSearchParams } from 'wouter';
import { usePages } from '../api/cache';
import { answer, api } from '../api/client';
import { storedPage, useMessageTypes, useStationName, useStations } from '../api/queries';
import { FormContext, useDoc } from '../form/context';
import { CodeField, TextField } from '../form/fields';
import { asText, only } from '../form/json';
import { InstantField } from '../form/timeFields';
import { Utc } from '../time/Relative';
import { asMillis } from '../time/time';
import { DataTable } from '../ui/DataTable';
import { Page } from '../ui/Page';
import { shipOf, textOf } from './describe';
import { STATES, StateTags } from './status';
import { LastOutcome, RealEnd } from './Timing';

export default function HistoryPage() {
  const [params, setParams] = useSearchParams();
  const { doc, set } = useDoc(only(Object.fromEntries(params), ['q', 'state', 'type', 'station', 'from', 'to']));
  const [settled] = useDebouncedValue(doc, 250);
  const unreadable = ['from', 'to'].filter(
    (name) => settled[name] !== undefined && asMillis(settled[name]) === undefined,
  );
  const filter = Object.fromEntries(
    Object.entries(settled).flatMap(([name, value]) =>
      unreadable.includes(name) ? [] : [[name, asText(value)] as const],
    ),
  );
  // The search stands in the address, so that it is still there after Back.
  const query = new URLSearchParams(filter).toString();
  useEffect(() => {
    if (query !== params.toString()) setParams(query, { replace: true });
  }, [query, params, setParams]);
  const messages = usePages(['message', 'history', filter], (cursor) =>
    answer(api.GET('/api/v1/messages', { params: { query: { ...filter, cursor, limit: 50 } } })).then(storedPage),
  );
  const stationName = useStationName();
  const download = (format: string, label: string) => (
    <Button
      component="a"
      download
      variant="default"
      leftSection={<IconDownload size={16} />}
      href={`/api/v1/exports/messages.${format}?${query}`}
    >
      {label}
    </Button>
  );
  return (
    <Page
      title="History"
      intro="Every message, newest first. An export holds all that the search finds."
      actions={
        <>
          <Button component={Link} href="/on-air" variant="default">
            On the air at a moment
          </Button>
          {download('csv', 'Export CSV')}
          {download('geojson', 'Export GeoJSON')}
        </>
      }
    >
      <FormContext
        value={{ doc, set, faults: unreadable.map((name) => ({ pointer: `/${name}`, detail: 'cannot be read' })) }}
      >
        <Filters />
      </FormContext>
      <DataTable
        label="Messages"
        query={messages}
        rowKey={(message) => message.id}
        empty={Object.keys(filter).length > 0 ? 'No message matches.' : 'No messages yet.'}
        columns={[
          {
            title: 'Message',
            cell: (message) => (
              <>
                <Link href={`/messages/${message.id}`}>{message.title}</Link>
                <Text size="xs" c="dimmed" lineClamp={1} maw={340}>
                  {[message.destination && `To ${shipOf(message) ?? ''}`, textOf(message.asReceived)]
                    .filter(Boolean)
                    .join(': ')}
                </Text>
              </>
            ),
          },
          { title: 'State', cell: (message) => <StateTags message={message} /> },
          { title: 'Starts', cell: ({ startsAt }) => <Utc time={startsAt} /> },
          { title: 'Ends', cell: (message) => <RealEnd message={message} /> },
          { title: 'Stations', cell: (message) => message.stations.map(stationName).join(', ') },
          { title: 'Last outcome', cell: (message) => <LastOutcome message={message} /> },
          { title: 'By', cell: (message) => message.createdBy },
        ]}
      />
    </Page>
  );
}

function Filters() {
  const types = useMessageTypes().data ?? [];
  const stations = useStations().data ?? [];
  return (
    <div className="field-grid filters" role="search">
      <TextField pointer="/q" label="Search" placeholder="Title, text, author or ship" />
      <CodeField
        pointer="/state"
        label="State"
        placeholder="Any"
        codes={Object.entries(STATES).map(([value, [title]]) => ({ value, title }))}
      />
      <CodeField
        pointer="/type"
        label="Kind"
        placeholder="Any"
        codes={types.map(({ type, title }) => ({ value: type, title }))}
      />
      <CodeField
        pointer="/station"
        label="Station"
        placeholder="Any"
        codes={stations.map(({ id, name }) => ({ value: id, title: name }))}
      />
      <InstantField pointer="/from" label="In force from" past />
      <InstantField pointer="/to" label="To" past />
    </div>
  );
}
