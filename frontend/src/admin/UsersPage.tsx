import { useQuery } from '@tanstack/react-query';
import { answer, api, asBody } from '../api/client';
import type { User } from '../api/types';
import { capitalise } from '../form/faults';
import { TextField } from '../form/fields';
import { NewPasswordFields, withPasswordConfirmed } from '../form/NewPasswordFields';
import { FormDialog } from '../form/FormDialog';
import { without, type Doc } from '../form/json';
import { Utc } from '../time/Relative';
import { DataTable, type Column } from '../ui/DataTable';
import { DeleteButton, DialogButton } from '../ui/Dialog';
import { Page } from '../ui/Page';
import { newName } from './naming';
import { RoleField } from './RoleField';

const loadUsers = async () => (await answer(api.GET('/api/v1/users'))).items;

function UserDialog({ user, onClose }: { user?: User; onClose: () => void }) {
  async function save(doc: Doc) {
    const name =
      user?.name ??
      newName(
        doc.name,
        (await loadUsers()).map((other) => other.name),
      );
    await answer(
      api.PUT('/api/v1/users/{name}', {
        params: { path: { name } },
        body: asBody(without(withPasswordConfirmed(doc), 'name')),
      }),
    );
  }
  return (
    <FormDialog
      title={user ? `User ${user.name}` : 'New user'}
      initial={{ role: user?.role ?? 'operator' }}
      save={save}
      onClose={onClose}
    >
      {!user && <TextField pointer="/name" label="User name" required />}
      <RoleField />
      <NewPasswordFields
        label={user ? 'New password' : 'Password'}
        placeholder={user && 'Unchanged'}
        required={!user}
      />
    </FormDialog>
  );
}

const COLUMNS: Column<User>[] = [
  { title: 'User', cell: (user) => <strong>{user.name}</strong> },
  { title: 'Role', cell: (user) => capitalise(user.role) },
  { title: 'Added', cell: (user) => <Utc time={user.createdAt} /> },
  {
    title: 'Actions',
    actions: true,
    cell: (user) => (
      <>
        <DialogButton
          label="Edit"
          of={user.name}
          look="row"
          dialog={(close) => <UserDialog user={user} onClose={close} />}
        />
        <DeleteButton
          name={user.name}
          action={() => answer(api.DELETE('/api/v1/users/{name}', { params: { path: { name: user.name } } }))}
        >
          The user is signed out at once. Their messages and the audit trail keep their name.
        </DeleteButton>
      </>
    ),
  },
];

export default function UsersPage() {
  const users = useQuery({ queryKey: ['user'], queryFn: loadUsers });
  return (
    <Page
      title="Users"
      intro="Give each person their own, so that the record shows who did what."
      actions={<DialogButton label="Add user" look="primary" dialog={(close) => <UserDialog onClose={close} />} />}
    >
      <DataTable label="Users" query={users} columns={COLUMNS} rowKey={(user) => user.name} empty="No users." />
    </Page>
  );
}
