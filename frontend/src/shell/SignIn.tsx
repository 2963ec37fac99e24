import { Button, Center, Modal, Stack, Text, TextInput, Title } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { cache } from '../api/cache';
import { answer, api, signInNeeded } from '../api/client';
import { asDoc, asText } from '../form/json';
import { Failure, Note } from '../ui/Note';
import { Brand } from './TopBar';

const SSO_FAILURES: Record<string, string> = {
  'no-role': 'Your account has no role in Shorecast. Ask an admin.',
  failed: 'Single sign-on failed. The server’s log says why.',
};

/** Offered where the server's refusal names a provider. */
function SingleSignOn() {
  const start = useQuery({
    queryKey: ['single-sign-on'],
    queryFn: async () => asText(asDoc((await api.GET('/api/v1/session')).error).singleSignOn),
  }).data;
  const failure = SSO_FAILURES[new URLSearchParams(location.search).get('sso') ?? ''];
  if (!start) return null;
  return (
    <>
      {failure && <Note tone="bad">{failure}</Note>}
      <Button component="a" href={start} variant="default">
        Use single sign-on
      </Button>
    </>
  );
}

function SignInForm({ name = '' }: { name?: string }) {
  const [username, setUsername] = useState(name);
  const [password, setPassword] = useState('');
  const signIn = useMutation({
    async mutationFn() {
      // Any answer brings a CSRF cookie, in case the last has gone.
      await api.GET('/api/v1/session').catch(() => undefined);
      return answer(api.POST('/api/v1/session', { body: { username, password } }));
    },
    onSuccess(user) {
      cache.setQueryData(['session'], user);
      signInNeeded.set(false);
    },
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        signIn.mutate();
      }}
    >
      <Stack gap="sm">
        <TextInput
          label="User name"
          autoComplete="username"
          autoFocus={!name}
          value={username}
          onChange={(event) => setUsername(event.target.value)}
        />
        <TextInput
          label="Password"
          type="password"
          autoComplete="current-password"
          data-autofocus
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
        <Failure error={signIn.error} />
        <Button type="submit" mt={4} loading={signIn.isPending}>
          Sign in
        </Button>
        <SingleSignOn />
      </Stack>
    </form>
  );
}

export function SignInPage() {
  return (
    <Center component="main" h="100dvh" bg="var(--page)">
      <Stack className="card" w={340} p="xl">
        <Brand />
        <div>
          <Title order={1}>Sign in</Title>
          <Text c="dimmed">AIS notices from shore to ship</Text>
        </div>
        <SignInForm />
      </Stack>
    </Center>
  );
}

export function SignInAgain({ name }: { name: string }) {
  return (
    <Modal
      opened
      onClose={() => undefined}
      withCloseButton={false}
      title="Your sign-in has ended"
      size="sm"
      zIndex={400}
    >
      <Text mb="sm">The screen is not being updated. Sign in to go on: what you have typed is still here.</Text>
      <SignInForm name={name} />
    </Modal>
  );
}
