import { Button, Group } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Link } from 'wouter';
import { usePages } from '../api/cache';
import { answer, api, byId } from '../api/client';
import { useStationName } from '../api/queries';
import { useMay } from '../api/session';
import { formatPosition } from '../geo/position';
import { Utc } from '../time/Relative';
import { DataTable, type Column } from '../ui/DataTable';
import { DeleteButton } from '../ui/Dialog';
import { Page, Section } from '../ui/Page';
import { SimulatedTag, Tag } from '../ui/Tag';
import { toast } from '../ui/toast';
import { Decision } from './Decision';
import { describeConditions, shipOf, STATUSES, useZones, type Zone, type ZoneEvent } from './zones';

function Actions({ zone }: { zone: Zone }) {
  const practise = useMutation({
    mutationFn: () => answer(api.POST('/api/v1/zones/{id}/practice', byId(zone.id))),
    onSuccess: ({ name, mmsi }) => toast(`The simulated ship ${name} (${mmsi}) is on her way into ${zone.name}.`),
    onError: (error) => toast(error.message, 'bad'),
  });
  const look = { variant: 'default', size: 'compact-sm', ml: 6 };
  return (
    <>
      <Button {...look} aria-label={`Practise with ${zone.name}`} onClick={() => practise.mutate()}>
        Practise
      </Button>
      <Button {...look} component={Link} href={`/zones/edit/${zone.id}`} aria-label={`Edit ${zone.name}`}>
        Edit
      </Button>
      <DeleteButton name={zone.name} action={() => answer(api.DELETE('/api/v1/zones/{id}', byId(zone.id)))}>
        Texts that have not gone out are dropped. Its events stay on record.
      </DeleteButton>
    </>
  );
}

const EVENT_COLUMNS: Column<ZoneEvent>[] = [
  { title: 'Time', cell: ({ at }) => <Utc time={at} seconds /> },
  {
    title: 'Ship',
    cell: (event) => (
      <>
        <strong>{shipOf(event)}</strong> {event.simulated && <SimulatedTag />}
        <div className="muted">
          {formatPosition(event.position)}, {event.speedKn} kn{!event.inside && ', about to enter'}
        </div>
      </>
    ),
  },
  {
    title: 'Zone and text',
    cell: ({ zoneName, text, message }) => (
      <>
        {zoneName}
        <div className="muted">{message ? <Link href={`/messages/${message}`}>{text}</Link> : text}</div>
      </>
    ),
  },
  {
    title: 'Outcome',
    cell: ({ status, detail, decidedBy }) => (
      <>
        <Tag tone={STATUSES[status][0]}>{STATUSES[status][1]}</Tag>
        <div className="muted">
          {detail} {decidedBy && `Decided by ${decidedBy}.`}
        </div>
      </>
    ),
  },
  { title: 'Actions', actions: true, cell: (event) => <Decision event={event} /> },
];

export default function ZonesPage() {
  const operator = useMay()('operator');
  const stationName = useStationName();
  const events = usePages(['zone-event', 'list'], (cursor) =>
    answer(api.GET('/api/v1/zone-events', { params: { query: { cursor } } })),
  );
  const columns: Column<Zone>[] = [
    {
      title: 'Zone',
      cell: ({ name, message, idle }) => (
        <>
          <strong>{name}</strong> {idle && <Tag tone="warn">Idle</Tag>}
          <div className="muted">
            {message && <Link href={`/messages/${message}`}>{idle ?? 'It follows a notice.'}</Link>}
          </div>
        </>
      ),
    },
    { title: 'Ships that are', cell: ({ when }) => describeConditions(when) },
    { title: 'Text', cell: ({ text }) => text },
    { title: 'Stations', cell: ({ stations }) => stations.map(stationName).join(', ') },
    { title: 'Mode', cell: ({ mode }) => (mode === 'send' ? 'Sends by itself' : 'Proposes') },
    { title: 'Actions', actions: true, cell: (zone) => operator && <Actions zone={zone} /> },
  ];
  return (
    <Page
      title="Zones"
      intro="A ship that meets a zone's conditions is sent its text. An acknowledgement comes from her radio, and does not prove that anyone has read it."
      actions={
        <Group gap="xs">
          <Button component="a" href="/api/v1/exports/zone-events.csv" download variant="default">
            Export the events
          </Button>
          {operator && (
            <Button component={Link} href="/zones/edit">
              New zone
            </Button>
          )}
        </Group>
      }
    >
      <DataTable label="Zones" query={useZones()} columns={columns} rowKey={({ id }) => id} empty="No zones yet." />
      <Section title="Events">
        <DataTable
          label="Zone events"
          query={events}
          columns={EVENT_COLUMNS}
          rowKey={({ id }) => id}
          empty="No ship has met a zone's conditions."
        />
      </Section>
    </Page>
  );
}
