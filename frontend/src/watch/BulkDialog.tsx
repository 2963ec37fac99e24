import { Text } from '@mantine/core';
import { useState } from 'react';
import { answer, api, byId } from '../api/client';
import type { Message } from '../api/types';
import { asDoc } from '../form/json';
import { endAfter, QuickSpans } from '../form/timeFields';
import { textOf } from '../messages/describe';
import { requestOf, revise } from '../messages/request';
import { formatUtc, HOUR } from '../time/time';
import { Dialog } from '../ui/Dialog';
import { Note } from '../ui/Note';
import { toast } from '../ui/toast';

export type BulkAction = 'cancel' | 'extend';

interface Props {
  action: BulkAction;
  messages: Message[];
  onDone: (id: string) => void;
  onClose: () => void;
}

const nameOf = (message: Message) => [message.title, textOf(message.content)].filter(Boolean).join(', ');

/** Each message is changed by itself. Those that fail stay in the dialog, with the cause, to be tried again. */
export default function BulkDialog({ action, messages, onDone, onClose }: Props) {
  // The revisions that the operator was shown, not any that arrive meanwhile.
  const [seen] = useState(messages);
  const [done, setDone] = useState<string[]>([]);
  const [span, setSpan] = useState(HOUR);
  const extending = action === 'extend';
  const endOf = (message: Message) => (message.recurrence ? undefined : asDoc(message.content).end);
  const able = seen.filter((message) => !extending || endOf(message) !== undefined);
  const left = able.filter(({ id }) => !done.includes(id));

  const change = (message: Message) =>
    extending
      ? revise(message.id, message.revision, {
          ...requestOf(message),
          content: { ...asDoc(message.content), end: endAfter(endOf(message), span) },
        })
      : answer(api.POST('/api/v1/messages/{id}/cancel', byId(message.id)));

  async function run() {
    const failures: string[] = [];
    const news = new Set<string>();
    for (const message of left) {
      try {
        const after = await change(message);
        if (after.approval) news.add('Some wait for a second person to approve them.');
        if (!extending) after.warnings.forEach((warning) => news.add(warning));
        setDone((ids) => [...ids, message.id]);
        onDone(message.id);
      } catch (error) {
        failures.push(`${nameOf(message)}: ${error instanceof Error ? error.message : 'It failed.'}`);
      }
    }
    if (left.length > failures.length)
      toast(
        [`${left.length - failures.length} ${extending ? 'revised' : 'stopped'}.`, ...news].join(' '),
        news.size > 0 ? 'warn' : 'info',
      );
    if (failures.length > 0) throw new Error(`Not changed. ${failures.join(' ')}`);
  }

  return (
    <Dialog
      title={`${extending ? 'Extend' : 'Cancel'} ${left.length} ${left.length === 1 ? 'message' : 'messages'}?`}
      confirm={extending ? 'Extend them' : 'Cancel them'}
      danger={!extending}
      disabled={left.length === 0}
      size="lg"
      action={run}
      onClose={onClose}
    >
      {extending && <QuickSpans prefix="+" chosen={span} onPick={setSpan} />}
      <ul className="bulk-list" tabIndex={0}>
        {left.map((message) => (
          <li key={message.id}>
            {nameOf(message)}
            {extending && <Text span c="dimmed">{`: until ${formatUtc(endAfter(endOf(message), span))}`}</Text>}
          </li>
        ))}
      </ul>
      {able.length < seen.length && (
        <Note tone="info">{seen.length - able.length} more have no end, or recur, and stay as they are.</Note>
      )}
      {!extending && <Note tone="warn">They stop at once, and this cannot be undone.</Note>}
    </Dialog>
  );
}
