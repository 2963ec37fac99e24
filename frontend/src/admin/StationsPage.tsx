import { Button, Group, Text } from '@mantine/core';
import { Link } from 'wouter';
import { answer, api, byId } from '../api/client';
import { useStations } from '../api/queries';
import type { Station } from '../api/types';
import { HealthTag } from '../shell/StationStrip';
import { DataTable, type Column } from '../ui/DataTable';
import { DeleteButton, DialogButton } from '../ui/Dialog';
import { Page } from '../ui/Page';
import { SimulatedTag } from '../ui/Tag';
import { StationDialog } from './StationDialog';
import { StationTestDialog } from './StationTestDialog';

const COLUMNS: Column<Station>[] = [
  {
    title: 'Station',
    cell: ({ id, name, simulated }) => (
      <>
        <Group gap="xs">
          <strong>{name}</strong>
          {simulated && <SimulatedTag />}
        </Group>
        <Text size="xs" c="dimmed">
          {id}
        </Text>
      </>
    ),
  },
  { title: 'MMSI', cell: (station) => station.mmsi },
  { title: 'Connection', cell: (station) => <span className="wire">{station.link}</span> },
  {
    title: 'Health',
    cell: ({ health }) => (
      <>
        <HealthTag health={health} />
        <Text size="xs" c="dimmed">
          {[health.detail, health.instance && `run by ${health.instance}`].filter(Boolean).join(', ')}
        </Text>
      </>
    ),
  },
  { title: 'Slots a minute', cell: (station) => `${station.health.slotsUsed} of ${station.slotsPerMinute}` },
  {
    title: 'Actions',
    actions: true,
    cell: (station) => (
      <>
        <Button
          component={Link}
          href={`/admin/stations/${station.id}/line`}
          variant="default"
          size="compact-sm"
          aria-label={`Watch the line of ${station.name}`}
        >
          Watch the line
        </Button>
        <DialogButton
          label="Test"
          of={station.name}
          look="row"
          dialog={(close) => <StationTestDialog station={station} onClose={close} />}
        />
        <DialogButton
          label="Edit"
          of={station.name}
          look="row"
          dialog={(close) => <StationDialog station={station} onClose={close} />}
        />
        <DeleteButton name={station.name} action={() => answer(api.DELETE('/api/v1/stations/{id}', byId(station.id)))}>
          Its link is closed. What it has sent stays on record.
        </DeleteButton>
      </>
    ),
  },
];

export default function StationsPage() {
  return (
    <Page
      title="Stations"
      intro="The transponders and base stations that Shorecast sends through. Changes take effect at once."
      actions={
        <DialogButton label="Add station" look="primary" dialog={(close) => <StationDialog onClose={close} />} />
      }
    >
      <DataTable
        label="Stations"
        query={useStations()}
        columns={COLUMNS}
        rowKey={(station) => station.id}
        empty="No stations."
      />
    </Page>
  );
}
