import { Button, Stack } from '@mantine/core';
import type { Message } from '../api/types';
import { useForm } from '../form/context';
import { describePointer } from '../form/faults';
import type { Doc } from '../form/json';
import type { Schema } from '../form/schema';
import { ChangeList } from '../messages/ChangeList';
import { changesBetween, reapply } from '../messages/changes';
import { requestOf } from '../messages/request';
import { utcTime } from '../time/time';
import { Note } from '../ui/Note';
import type { Work } from './drafts';

interface Props {
  message: Message;
  base: Doc;
  schema: Schema;
  onResolve: (work: Work) => void;
}

/** Someone else has revised the message. Neither side's work is lost without the operator's word. */
export function Conflict({ message, base, schema, onResolve }: Props) {
  const mine = useForm().doc;
  const theirs = requestOf(message);
  const theirChanges = changesBetween(base, theirs);
  const disputed = changesBetween(base, mine).filter((pointer) => theirChanges.includes(pointer));
  const goOnWith = (request: Doc) => onResolve({ request, base: { revision: message.revision, request: theirs } });
  return (
    <Note tone="bad">
      <Stack gap="xs">
        <strong>
          {message.updatedBy} changed this message at {utcTime(message.updatedAt)} UTC, while you were editing it.
        </strong>
        <ChangeList request={theirs} pointers={theirChanges} schema={schema} />
        {disputed.length > 0 && (
          <span>
            You both changed:{' '}
            {disputed.map((pointer) => describePointer(pointer, { properties: { content: schema } })).join(', ')}.
            There, yours would replace theirs.
          </span>
        )}
        <Button variant="default" size="compact-sm" onClick={() => goOnWith(reapply(base, mine, theirs))}>
          Add my changes to theirs
        </Button>
        <Button variant="default" size="compact-sm" onClick={() => goOnWith(theirs)}>
          Drop my changes
        </Button>
      </Stack>
    </Note>
  );
}
