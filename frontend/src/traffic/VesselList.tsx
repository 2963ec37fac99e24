import { Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue, useInterval } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { usePages } from '../api/cache';
import { answer, api } from '../api/client';
import { useStationName } from '../api/queries';
import { useMay } from '../api/session';
import { formatPosition } from '../geo/position';
import { Ago } from '../time/Relative';
import { DataTable, type Column } from '../ui/DataTable';
import { DialogButton } from '../ui/Dialog';
import { SimulatedTag } from '../ui/Tag';
import { AskDialog } from './AskDialog';
import { motionOf } from './motion';
import { keyOf, nameOf, TRAFFIC_REFRESH_MS, type Vessel } from './queries';

const both = (first: ReactNode, second: ReactNode) => (
  <>
    {first}
    <Text size="xs" c="dimmed">
      {second}
    </Text>
  </>
);
const joined = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(', ');

const ASK: Column<Vessel> = {
  title: 'Actions',
  actions: true,
  cell: (vessel) => (
    <DialogButton
      label="Ask"
      of={nameOf(vessel)}
      look="row"
      dialog={(close) => <AskDialog vessel={vessel} onClose={close} />}
    />
  ),
};

export function VesselList() {
  const may = useMay();
  const stationName = useStationName();
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed, 200);
  const query = usePages(['vessel', 'list', q], (cursor) =>
    answer(api.GET('/api/v1/vessels', { params: { query: { q, cursor, limit: 50 } } })),
  );
  useInterval(() => void query.refetch(), TRAFFIC_REFRESH_MS, { autoInvoke: true });
  return (
    <Stack gap="sm">
      <TextInput
        aria-label="Find a ship"
        placeholder="Name, call sign or MMSI"
        maw={320}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <DataTable
        label="Vessels"
        query={query}
        rowKey={keyOf}
        empty={q ? 'No such ship has been heard in the last day.' : 'No ship has been heard in the last day.'}
        columns={[
          {
            title: 'Ship',
            cell: (row) =>
              both(
                <>
                  <strong>{nameOf(row)}</strong> {row.simulated && <SimulatedTag />}
                </>,
                joined(row.name && row.mmsi, row.callSign),
              ),
          },
          {
            title: 'Type',
            cell: (row) =>
              both(
                row.shipType,
                joined(row.lengthM !== undefined && `${row.lengthM} m`, row.destination && `for ${row.destination}`),
              ),
          },
          {
            title: 'Position',
            cell: (row) =>
              both(row.position && formatPosition(row.position), row.positionAt && <Ago time={row.positionAt} />),
          },
          { title: 'Motion', cell: (row) => both(motionOf(row), row.status) },
          {
            title: 'Last heard',
            cell: (row) => both(<Ago time={row.lastHeardAt} />, joined(...Object.keys(row.heardBy).map(stationName))),
          },
          ...(may('operator') ? [ASK] : []),
        ]}
      />
    </Stack>
  );
}
