import { Button, Menu } from '@mantine/core';
import { IconUser } from '@tabler/icons-react';
import { useState } from 'react';
import { answer, api, asBody } from '../api/client';
import { useSession } from '../api/session';
import { PasswordField } from '../form/fields';
import { FormDialog } from '../form/FormDialog';
import { NewPasswordFields, withPasswordConfirmed } from '../form/NewPasswordFields';
import { toast } from '../ui/toast';

async function signOut() {
  try {
    await answer(api.DELETE('/api/v1/session'));
  } catch {
    toast('The server did not answer: you are still signed in.', 'bad');
    return;
  }
  // The next person at this screen gets nothing of this one's.
  sessionStorage.clear();
  location.assign('/');
}

export function UserMenu() {
  const user = useSession().data;
  const [changing, setChanging] = useState(false);
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default" leftSection={<IconUser size={16} />} maw={160}>
            {user?.name}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>Role: {user?.role}</Menu.Label>
          <Menu.Item onClick={() => setChanging(true)}>Change password</Menu.Item>
          <Menu.Item onClick={() => void signOut()}>Sign out</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {changing && (
        <FormDialog
          title="Change password"
          initial={{}}
          save={async (doc) => {
            await answer(api.PUT('/api/v1/session/password', { body: asBody(withPasswordConfirmed(doc)) }));
            toast('Password changed.');
          }}
          onClose={() => setChanging(false)}
        >
          <PasswordField pointer="/currentPassword" label="Current password" autoComplete="current-password" />
          <NewPasswordFields label="New password" />
        </FormDialog>
      )}
    </>
  );
}
