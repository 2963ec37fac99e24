import { Button, Group, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { useRef } from 'react';
import { Note } from '../ui/Note';

export function SecretShownOnce({ name, secret }: { name: string; secret: string }) {
  const box = useRef<HTMLInputElement>(null);
  const { copy, copied, error } = useClipboard({ timeout: 4000 });
  return (
    <Note tone="warn">
      <Group align="flex-end" gap="xs">
        <TextInput
          ref={box}
          flex={1}
          readOnly
          label={`${name}. Copy it now: it is not shown again.`}
          value={secret}
          onFocus={(event) => event.target.select()}
        />
        <Button
          onClick={() => {
            box.current?.focus();
            copy(secret);
          }}
        >
          {copied ? 'Copied' : 'Copy'}
        </Button>
      </Group>
      {/* Browsers give the clipboard only to pages on HTTPS or on this computer. */}
      {error && <div role="status">This browser would not copy it. It is selected: press Ctrl+C.</div>}
    </Note>
  );
}
