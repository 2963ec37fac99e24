import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { answer, api, asBody, byId } from '../api/client';
import type { Schemas } from '../api/types';
import { FlagField, TextField } from '../form/fields';
import { FormDialog } from '../form/FormDialog';
import type { Doc } from '../form/json';
import { DataTable, type Column } from '../ui/DataTable';
import { DeleteButton, DialogButton } from '../ui/Dialog';
import { Page } from '../ui/Page';
import { Tag } from '../ui/Tag';
import { newId } from './naming';
import { SecretShownOnce } from './SecretShownOnce';

type Webhook = Schemas['Webhook'];

const TOPICS: Record<Webhook['events'][number], string> = {
  message: 'Message states',
  alarm: 'Alarms',
  zone: 'Zone events',
};

const loadWebhooks = async () => (await answer(api.GET('/api/v1/webhooks'))).items;

function WebhookDialog({
  webhook,
  onSaved,
  onClose,
}: {
  webhook?: Webhook;
  onSaved?: (saved: Webhook) => void;
  onClose: () => void;
}) {
  async function save(doc: Doc) {
    const id =
      webhook?.id ??
      newId(
        doc.name,
        (await loadWebhooks()).map((other) => other.id),
      );
    const events = Object.keys(TOPICS).filter((topic) => doc[topic] === true);
    const saved = await answer(
      api.PUT('/api/v1/webhooks/{id}', { ...byId(id), body: asBody({ url: doc.url, events }) }),
    );
    onSaved?.(saved);
  }
  const chosen = Object.fromEntries((webhook?.events ?? ['message', 'alarm']).map((topic) => [topic, true]));
  return (
    <FormDialog
      title={webhook ? `Webhook ${webhook.id}` : 'New webhook'}
      size="lg"
      initial={{ url: webhook?.url, ...chosen }}
      save={save}
      onClose={onClose}
    >
      {!webhook && <TextField pointer="/name" label="Name" placeholder="The system that receives it" required />}
      <TextField pointer="/url" label="Address" placeholder="e.g. https://port.example.org/shorecast" required />
      {Object.entries(TOPICS).map(([topic, title]) => (
        <FlagField key={topic} pointer={`/${topic}`} label={title} />
      ))}
    </FormDialog>
  );
}

const COLUMNS: Column<Webhook>[] = [
  { title: 'Name', cell: ({ id }) => <strong>{id}</strong> },
  { title: 'Address', cell: ({ url }) => <span className="wire">{url}</span> },
  { title: 'Posts', cell: ({ events }) => events.map((topic) => TOPICS[topic]).join(', ') },
  {
    title: 'Delivery',
    cell: ({ waiting, failure }) => (
      <>
        <Tag tone={failure ? 'bad' : 'plain'}>{waiting === 0 ? 'Nothing waits' : `${waiting} waiting`}</Tag> {failure}
      </>
    ),
  },
  {
    title: 'Actions',
    actions: true,
    cell: (webhook) => (
      <>
        <DialogButton
          label="Edit"
          of={webhook.id}
          look="row"
          dialog={(close) => <WebhookDialog webhook={webhook} onClose={close} />}
        />
        <DeleteButton name={webhook.id} action={() => answer(api.DELETE('/api/v1/webhooks/{id}', byId(webhook.id)))}>
          Nothing more is posted there, and what still waits is dropped.
        </DeleteButton>
      </>
    ),
  },
];

export default function WebhooksPage() {
  const webhooks = useQuery({ queryKey: ['webhook'], queryFn: loadWebhooks, refetchInterval: 5000 });
  const [made, setMade] = useState<Webhook>();
  return (
    <Page
      title="Webhooks"
      intro={
        <>
          Shorecast posts what happens to other systems, signed with a secret.{' '}
          <Anchor href="/help/webhooks" target="_blank" underline="always">
            What is posted
          </Anchor>
        </>
      }
      actions={
        <DialogButton
          label="Add webhook"
          look="primary"
          dialog={(close) => <WebhookDialog onSaved={setMade} onClose={close} />}
        />
      }
    >
      {made?.secret && webhooks.data?.some(({ id }) => id === made.id) && (
        <SecretShownOnce key={made.secret} name={`The secret for ${made.id}`} secret={made.secret} />
      )}
      <DataTable label="Webhooks" query={webhooks} columns={COLUMNS} rowKey={({ id }) => id} empty="No webhooks." />
    </Page>
  );
}
