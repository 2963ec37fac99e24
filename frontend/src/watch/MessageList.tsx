import { Button, Center, Group } from '@mantine/core';
import { lazy, Suspense, useCallback, useState } from 'react';
import { isPublished } from '../api/queries';
import { useMay } from '../api/session';
import type { Message } from '../api/types';
import { printing } from '../shell/printing';
import { MessageRow } from './MessageRow';
import type { BulkAction } from './BulkDialog';

const BulkDialog = lazy(() => import('./BulkDialog'));

/** Each row counts down every second, so only so many are on the page at first. */
const PAGE = 100;

interface Props {
  messages: Message[];
  selected?: string;
  onSelect: (id?: string) => void;
  compact?: boolean;
}

export function MessageList({ messages, selected, onSelect, compact = false }: Props) {
  const [count, setCount] = useState(PAGE);
  const [tickedIds, setTickedIds] = useState<string[]>([]);
  const [action, setAction] = useState<BulkAction>();
  const mayAct = useMay()('operator');
  const whole = printing.useValue();
  const canBeTicked = ({ state }: Message) => mayAct && isPublished(state);
  // What a filter hides is never acted on.
  const ticked = messages.filter((message) => tickedIds.includes(message.id) && canBeTicked(message));
  const tick = useCallback(
    (id: string, on: boolean) => setTickedIds((ids) => [...ids.filter((other) => other !== id), ...(on ? [id] : [])]),
    [],
  );
  const look = { variant: 'default', size: 'compact-sm' };
  return (
    <>
      {ticked.length > 0 && (
        <Group className="ticked-bar not-printed" gap={6}>
          <strong style={{ flex: 1 }}>{ticked.length} ticked</strong>
          <Button {...look} onClick={() => setTickedIds(messages.map(({ id }) => id))}>
            All
          </Button>
          <Button {...look} onClick={() => setTickedIds([])}>
            None
          </Button>
          <Button {...look} onClick={() => setAction('extend')}>
            Extend them…
          </Button>
          <Button {...look} c="var(--bad)" onClick={() => setAction('cancel')}>
            Cancel them…
          </Button>
        </Group>
      )}
      <ul className="rows" aria-label="Messages" data-compact={compact ? '' : undefined}>
        {messages
          .filter(({ id }, i) => whole || i < count || id === selected)
          .map((message) => (
            <MessageRow
              key={message.id}
              message={message}
              selected={message.id === selected}
              onSelect={onSelect}
              compact={compact}
              ticked={canBeTicked(message) ? ticked.includes(message) : undefined}
              onTick={tick}
            />
          ))}
      </ul>
      {messages.length > count && (
        <Center p="xs" className="not-printed">
          <Button variant="default" onClick={() => setCount(count + PAGE)}>
            Show more ({messages.length - count} left)
          </Button>
        </Center>
      )}
      <Suspense>
        {action && (
          <BulkDialog
            action={action}
            messages={ticked}
            onDone={(id) => tick(id, false)}
            onClose={() => setAction(undefined)}
          />
        )}
      </Suspense>
    </>
  );
}
