import { useQuery } from '@tanstack/react-query';
import { allPages } from '../api/cache';
import { answer, api } from '../api/client';
import { schemaOf, useMessageType } from '../api/queries';
import type { Message, Revision } from '../api/types';
import { asDoc } from '../form/json';
import { Utc } from '../time/Relative';
import { DataTable } from '../ui/DataTable';
import { ChangeList } from './ChangeList';
import { changesBetween } from './changes';

export function Revisions({ message: { id, type, edition } }: { message: Message }) {
  const info = useMessageType(type);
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
    const pointers = changesBetween(asDoc(before?.request), asDoc(request)).filter((pointer) =>
      before ? true : pointer.startsWith('/content/') && pointer !== '/content/type',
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
        { title: 'What was set', cell: changes },
      ]}
    />
  );
}
