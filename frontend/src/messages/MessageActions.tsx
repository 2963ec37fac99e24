import { Button, Group } from '@mantine/core';
import { lazy, Suspense, useState } from 'react';
import { Link } from 'wouter';
import { isPublished, schemaOf, useMessageType } from '../api/queries';
import { useMay } from '../api/session';
import type { Message } from '../api/types';
import { useOpenEditor } from '../editor/drafts';
import { asDoc } from '../form/json';
import { useNow } from '../time/clock';
import { millis, MINUTE } from '../time/time';
import type { Action } from './ActionDialog';
import { beingCancelled } from './deliveryWords';
import { fromNow, requestOf, withoutTimes } from './request';

const ActionDialog = lazy(() => import('./ActionDialog'));

export function MessageActions({ message, brief = false }: { message: Message; brief?: boolean }) {
  const [action, setAction] = useState<Action>();
  const openEditor = useOpenEditor();
  const info = useMessageType(message.type);
  const may = useMay();
  const draft = message.state === 'draft' || message.state === 'awaiting-approval';
  const now = useNow(MINUTE);
  const ended = message.endsAt !== undefined && millis(message.endsAt) <= now;
  const live = !ended && isPublished(message.state);
  const hasEnd = info && schemaOf(info, message.edition).properties?.end && asDoc(message.content).end !== undefined;
  const look = { variant: 'default', size: 'compact-sm' };
  const button = (name: Action, label: string, colour?: string) => (
    <Button {...look} c={colour} onClick={() => setAction(name)}>
      {label}
    </Button>
  );
  return (
    <Group gap={6}>
      {brief && (
        <Button {...look} component={Link} href={`/messages/${message.id}`}>
          Details
        </Button>
      )}
      {may('operator') && (
        <>
          {message.state === 'draft' && button('publish', 'Publish…')}
          {message.approval && button('approve', 'Approve…')}
          {message.approval && button('reject', 'Turn down…')}
          {(draft || live) && (
            <Button {...look} component={Link} href={`/messages/${message.id}/edit`}>
              {draft ? 'Edit' : 'Revise'}
            </Button>
          )}
          {live && hasEnd && !message.recurrence && button('extend', 'Extend…')}
          <Button {...look} onClick={() => openEditor(fromNow(withoutTimes(requestOf(message), message.startsAt)))}>
            Copy
          </Button>
          {live && message.type === 'area-notice' && !message.destination && button('mark', 'Also mark…')}
          {!brief && button('template', 'Keep as template…')}
          {!draft && message.cancellable && button('cancel', 'Cancel…', 'var(--bad)')}
          {beingCancelled(message.delivery).length > 0 && button('giveUp', 'Give up cancelling…', 'var(--bad)')}
          {draft && button('delete', 'Delete…', 'var(--bad)')}
        </>
      )}
      <Suspense>
        {action && <ActionDialog action={action} message={message} onClose={() => setAction(undefined)} />}
      </Suspense>
    </Group>
  );
}
