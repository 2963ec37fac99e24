import { Switch } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'wouter';
import { usePages } from '../api/cache';
import { answer, api } from '../api/client';
import type { Alarm } from '../api/types';
import { Utc } from '../time/Relative';
import { DataTable, type Column } from '../ui/DataTable';
import { Page } from '../ui/Page';
import { Tag } from '../ui/Tag';
import { beep, useSoundSwitch } from './active';
import { adviceFor } from './advice';
import { AcknowledgeButton } from './AlarmBanner';

function Subject({ subject }: { subject: string }) {
  const [kind, id = ''] = subject.split(':');
  if (kind === 'message') return <Link href={`/messages/${id}`}>Message</Link>;
  if (kind === 'zone') return <Link href="/zones">Zone {id}</Link>;
  if (kind === 'mmsi') return `MMSI ${id}`;
  if (kind === 'site') return <Link href={`/sites/${id}`}>Site {id}</Link>;
  return kind === 'station' ? <Link href={`/?station=${id}`}>Station {id} and its messages</Link> : subject;
}

const COLUMNS: Column<Alarm>[] = [
  {
    title: 'State',
    cell: (alarm) => (alarm.clearedAt ? <Tag tone="plain">Cleared</Tag> : <Tag tone="bad">Active</Tag>),
  },
  {
    title: 'Alarm',
    cell: (alarm) => (
      <>
        {alarm.text}
        {!alarm.clearedAt && <div className="muted">{adviceFor(alarm.kind)}</div>}
      </>
    ),
  },
  { title: 'Concerns', cell: (alarm) => <Subject subject={alarm.subject} /> },
  { title: 'Raised', cell: (alarm) => <Utc time={alarm.raisedAt} seconds /> },
  { title: 'Cleared', cell: (alarm) => alarm.clearedAt && <Utc time={alarm.clearedAt} seconds /> },
  {
    title: 'Acknowledged by',
    cell: (alarm) => alarm.acknowledgedBy ?? (!alarm.clearedAt && <AcknowledgeButton alarm={alarm} />),
  },
];

export default function AlarmsPage() {
  const [all, setAll] = useState(false);
  const [sound, setSound] = useSoundSwitch();
  const alarms = usePages(['alarm', 'list', all], (cursor) =>
    answer(api.GET('/api/v1/alarms', { params: { query: { all, cursor } } })),
  );
  return (
    <Page
      title="Alarms"
      intro="An alarm clears by itself when its cause is gone. Acknowledging it tells your colleagues that it has been seen, and clears one that tells of something past."
      actions={
        <>
          <Switch
            label="Sound on this screen"
            checked={sound}
            onChange={({ target }) => {
              setSound(target.checked);
              if (target.checked) beep();
            }}
          />
          <Switch label="Show cleared alarms" checked={all} onChange={(event) => setAll(event.target.checked)} />
        </>
      }
    >
      <DataTable label="Alarms" query={alarms} columns={COLUMNS} rowKey={(alarm) => alarm.id} empty="No alarms." />
    </Page>
  );
}
