import { useQuery } from '@tanstack/react-query';
import { allPages } from '../api/cache';
import { answer, api } from '../api/client';
import { schemaOf, useMessageType, useStations } from '../api/queries';
import type { Message, MessageType, Revision, Station } from '../api/types';
import { asDoc, type Doc } from '../form/json';
import { Utc } from '../time/Relative';
import { DataTable } from '../ui/DataTable';
import { ChangeList } from './ChangeList';
import { changesBetween } from './changes';

/** What a request means by leaving a member out. The console always gives them, and a program seldom does. */
function usualOf(info: MessageType | undefined, message: Message, all: Station[]): Doc {
  const portable = all.some(({ id, drawing }) => drawing === 'portable' && message.stations.includes(id));
  return {
    stations: all.length === 1 ? all.map(({ id }) => id) : undefined,
    edition: info?.editions[0],
    every: info?.defaultEvery,
    fit: 'exact',
    drawing: portable ? 'portable' : 'standard',
    urgent: false,
  };
}

export function Revisions({ message }: { message: Message }) {
  const { id, type, edition } = message;
  const info = useMessageType(type);
  const stations = useStations().data ?? [];
  const revisions = useQuery({
    queryKey: ['message', id, 'revisions'],
    queryFn: async () =>
      (
        await allPages((cursor) =>
          answer(api.GET('/api/v1/messages/{id}/revisions', { params: { path: { id }, query: { cursor } } })),
        )
      ).toReversed(),
  });

  function changes({ revision, request }: Revision) {
    const before = revisions.data?.find((other) => other.revision === revision - 1);
    const pointers = changesBetween(asDoc(before?.request), asDoc(request), usualOf(info, message, stations)).filter(
      (pointer) =>
        // A revision that names no stations keeps those that it had.
        before
          ? pointer !== '/stations' || 'stations' in asDoc(request)
          : pointer.startsWith('/content/') && pointer !== '/content/type',
    );
    return pointers.length === 0 ? (
      'No change'
    ) : (
      <ChangeList request={asDoc(request)} pointers={pointers} schema={info && schemaOf(info, edition)} />
    );
  }

  return (
    <DataTable
      label="Revisions"
      query={revisions}
      rowKey={(row) => row.revision}
      empty="No revisions."
      columns={[
        { title: 'Revision', cell: (row) => row.revision },
        { title: 'When', cell: (row) => <Utc time={row.at} seconds /> },
        { title: 'By', cell: (row) => row.by },
        { title: 'What was changed', cell: changes },
      ]}
    />
  );
}
