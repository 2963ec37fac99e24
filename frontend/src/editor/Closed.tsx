import { Button } from '@mantine/core';
import type { Message } from '../api/types';
import { useForm } from '../form/context';
import { Note } from '../ui/Note';
import { useOpenEditor } from './drafts';

export const isClosed = (message?: Message): boolean =>
  ['cancelling', 'cancelled', 'expired'].includes(message?.state ?? '');

/** The message was cancelled, or ran out, under the operator's hands. */
export function Closed() {
  const { doc } = useForm();
  const openEditor = useOpenEditor();
  return (
    <Note tone="bad">
      This message has ended or been cancelled, so it cannot be revised.
      <Button variant="default" size="compact-sm" mt={6} onClick={() => openEditor(doc)}>
        Go on with it as a new message
      </Button>
    </Note>
  );
}
