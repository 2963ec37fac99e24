import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { cache } from '../api/cache';
import { answer, api, asBody, hasStatus } from '../api/client';
import { schemaOf, stored } from '../api/queries';
import type { Message, MessageType } from '../api/types';
import { needsALook } from '../imports/origin';
import { Changed } from '../messages/ChangeList';
import { publish, revise, withoutTimes } from '../messages/request';
import { rangeDoubt, Summary } from '../messages/Summary';
import { SaveTemplateDialog } from '../templates/SaveTemplateDialog';
import { Dialog } from '../ui/Dialog';
import { Waiting } from '../ui/Loaded';
import { Failure } from '../ui/Note';
import { toast } from '../ui/toast';
import { forgetWork, randomKey, type Work } from './drafts';
import type { PreviewState } from './usePreview';

interface Props {
  address: string;
  info: MessageType;
  message?: Message;
  work: Work;
  state: PreviewState;
  blocked: boolean;
  onInsist: () => void;
  onChecked: (checked: boolean) => void;
}

/** A retry of the same request after a lost answer carries the same key, so it cannot make a second message. */
const keys = new WeakMap<Work, string>();

async function store(work: Work, message: Message | undefined, draft: boolean): Promise<Message> {
  if (!message || !work.base) {
    const key = keys.get(work) ?? randomKey();
    keys.set(work, key);
    const header = { 'Idempotency-Key': `${key}-${draft ? 'draft' : 'live'}` };
    return answer(api.POST('/api/v1/messages', { params: { header }, body: asBody({ ...work.request, draft }) })).then(
      stored,
    );
  }
  const wasDraft = message.state === 'draft';
  const revised = await revise(message.id, work.base.revision, { ...work.request, draft: wasDraft });
  return wasDraft && !draft ? publish(revised) : revised;
}

export function EditorActions({ address, info, message, work, state, blocked, onInsist, onChecked }: Props) {
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<'publish' | 'template'>();
  const close = () => setDialog(undefined);
  const revising = message !== undefined && message.state !== 'draft' && message.state !== 'awaiting-approval';
  const unsendable = info.sentBy === 'ship';
  const { preview, refusal, failure, current } = state;
  // A draft does not keep the doubts, so it waits for the look too.
  const held = blocked || unsendable || needsALook(work.origin);

  function leave(to: string) {
    forgetWork(address);
    navigate(to);
  }

  async function finish(draft: boolean) {
    try {
      const { id, approval } = await store(work, message, draft);
      if (approval) toast('Not sent yet: it waits for a second person to approve it.', 'warn');
      else
        toast(
          draft
            ? 'Draft saved. Nothing goes out.'
            : `${revising ? 'Revised' : 'Published'}. Its outcome shows in the list.`,
        );
      leave(`/?message=${id}`);
    } catch (error) {
      if (!hasStatus(error, 412)) throw error;
      // The newer revision brings up the conflict.
      await cache.invalidateQueries({ queryKey: ['message'] });
    }
  }

  const saveDraft = useMutation({ mutationFn: () => finish(true), onError: onInsist });
  // Asked for before the preview had caught up, and then refused.
  if (dialog && current && refusal) close();

  function open(name: 'publish' | 'template') {
    onInsist();
    setDialog(name);
    void cache.invalidateQueries({ queryKey: ['preview'] });
  }

  return (
    <Stack className="side-foot" gap={6}>
      {!refusal && <Failure error={saveDraft.error} />}
      {unsendable && <Text c="dimmed">Ships send this. A shore station can only preview it.</Text>}
      {Boolean(work.origin?.doubts.length) && (
        <Checkbox
          label="I have checked what the import could not settle"
          checked={work.origin?.checked === true}
          onChange={(event) => onChecked(event.target.checked)}
        />
      )}
      <Button size="md" disabled={held} onClick={() => open('publish')}>
        {revising ? 'Publish the revision…' : 'Publish…'}
      </Button>
      <Group gap={6} grow preventGrowOverflow={false} wrap="nowrap">
        {!revising && (
          <Button
            variant="default"
            px={8}
            disabled={held}
            loading={saveDraft.isPending}
            onClick={() => saveDraft.mutate()}
          >
            Save draft
          </Button>
        )}
        <Button variant="default" px={8} disabled={unsendable} onClick={() => open('template')}>
          Template…
        </Button>
        <Button variant="default" px={8} onClick={() => leave(message ? `/?message=${message.id}` : '/')}>
          Discard
        </Button>
      </Group>
      {dialog === 'publish' && (
        <Dialog
          title={revising ? 'Publish this revision?' : 'Publish this message?'}
          confirm="Publish"
          size="lg"
          disabled={!current || !preview}
          despite={current && rangeDoubt(preview)}
          action={() => finish(false)}
          onClose={close}
        >
          {revising && work.base && (
            <Changed before={work.base.request} after={work.request} schema={schemaOf(info, message.edition)} />
          )}
          {current && preview ? <Summary message={preview} /> : failure ? <Failure error={failure} /> : <Waiting />}
        </Dialog>
      )}
      {dialog === 'template' && (
        <SaveTemplateDialog
          name={preview?.title}
          timeless={withoutTimes(work.request, message?.startsAt)}
          onClose={close}
        />
      )}
    </Stack>
  );
}
