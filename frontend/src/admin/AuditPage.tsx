import { TextInput } from '@mantine/core';
import { useDebouncedState } from '@mantine/hooks';
import { Link } from 'wouter';
import { usePages } from '../api/cache';
import { answer, api } from '../api/client';
import type { AuditEntry } from '../api/types';
import { Utc } from '../time/Relative';
import { DataTable, type Column } from '../ui/DataTable';
import { Page } from '../ui/Page';

const COLUMNS: Column<AuditEntry>[] = [
  { title: 'When', cell: (entry) => <Utc time={entry.at} seconds /> },
  { title: 'Who', cell: (entry) => entry.actor },
  { title: 'Did', cell: (entry) => <span className="nowrap">{entry.action}</span> },
  {
    title: 'To',
    cell: ({ subject }) =>
      subject.startsWith('message:') ? (
        <Link href={`/messages/${subject.slice('message:'.length)}`}>Message</Link>
      ) : (
        <span title={subject}>{subject.replace(/:[0-9a-f-]{36}$/, '')}</span>
      ),
  },
  { title: 'Detail', cell: (entry) => <span style={{ overflowWrap: 'anywhere' }}>{entry.detail}</span> },
];

export default function AuditPage() {
  const [actor, setActor] = useDebouncedState('', 250);
  const entries = usePages(['audit', actor], (cursor) =>
    answer(api.GET('/api/v1/audit', { params: { query: { actor: actor || undefined, cursor, limit: 50 } } })),
  );
  return (
    <Page
      title="Audit trail"
      intro="Every change and sign-in, newest first."
      actions={
        <TextInput
          aria-label="Only this user"
          placeholder="Only this user"
          onChange={(event) => setActor(event.target.value.trim())}
        />
      }
    >
      <DataTable
        label="Audit trail"
        query={entries}
        columns={COLUMNS}
        rowKey={(entry) => entry.id}
        empty="Nothing is recorded under that name."
      />
    </Page>
  );
}
