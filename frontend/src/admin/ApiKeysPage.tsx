import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { answer, api, asBody, byId } from '../api/client';
import type { ApiKey } from '../api/types';
import { capitalise } from '../form/faults';
import { TextField } from '../form/fields';
import { FormDialog } from '../form/FormDialog';
import { Utc } from '../time/Relative';
import { DataTable, type Column } from '../ui/DataTable';
import { DeleteButton, DialogButton } from '../ui/Dialog';

import { Page } from '../ui/Page';
import { RoleField } from './RoleField';
import { SecretShownOnce } from './SecretShownOnce';

const COLUMNS: Column<ApiKey>[] = [
  { title: 'Name', cell: (key) => <strong>{key.name}</strong> },
  { title: 'Role', cell: (key) => capitalise(key.role) },
  {
    title: 'Made',
    cell: (key) => (
      <>
        <Utc time={key.createdAt} /> by {key.createdBy}
      </>
    ),
  },
  { title: 'Last used', cell: (key) => (key.lastUsedAt ? <Utc time={key.lastUsedAt} /> : 'Never') },
  {
    title: 'Actions',
    actions: true,
    cell: (key) => (
      <DeleteButton
        label="Revoke"
        name={key.name}
        action={() => answer(api.DELETE('/api/v1/api-keys/{id}', byId(key.id)))}
      >
        Programs that use this key are refused from now on. Messages that they published go on.
      </DeleteButton>
    ),
  },
];

export default function ApiKeysPage() {
  const keys = useQuery({
    queryKey: ['api-key'],
    queryFn: async () => (await answer(api.GET('/api/v1/api-keys'))).items,
  });
  const [made, setMade] = useState<{ id: string; name: string; key: string }>();
  const dialog = (close: () => void) => (
    <FormDialog
      title="New API key"
      confirm="Make the key"
      initial={{ role: 'operator' }}
      save={async (doc) => setMade(await answer(api.POST('/api/v1/api-keys', { body: asBody(doc) })))}
      onClose={close}
    >
      <TextField pointer="/name" label="Name" placeholder="The program that will use it" required />
      <RoleField />
    </FormDialog>
  );
  return (
    <Page
      title="API keys"
      intro="For programs, which send the key as “Authorization: Bearer …”."
      actions={<DialogButton label="Add key" look="primary" dialog={dialog} />}
    >
      {made && keys.data?.some(({ id }) => id === made.id) && (
        <SecretShownOnce key={made.id} name={`The key for ${made.name}`} secret={made.key} />
      )}
      <DataTable label="API keys" query={keys} columns={COLUMNS} rowKey={(key) => key.id} empty="No keys." />
    </Page>
  );
}
