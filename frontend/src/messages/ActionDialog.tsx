import { Text } from '@mantine/core';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { answer, api, byId } from '../api/client';
import { obstacleOf } from '../api/health';
import { useMessage, useStationName, useStations } from '../api/queries';
import type { Message } from '../api/types';
import { CodeField } from '../form/fields';
import { useField } from '../form/context';
import { FormDialog } from '../form/FormDialog';
import { asDoc, asText } from '../form/json';
import { endAfter, InstantField, QuickSpans } from '../form/timeFields';
import { LINGERS, MARK } from '../marks/mark';
import { MarkNoticeDialog } from '../marks/MarkNoticeDialog';
import { SaveTemplateDialog } from '../templates/SaveTemplateDialog';
import { formatUtc } from '../time/time';
import { Dialog } from '../ui/Dialog';
import { Facts } from '../ui/Facts';
import { Note } from '../ui/Note';
import { toast } from '../ui/toast';
import { Approve, Reject } from './ApprovalDialog';
import { StationDeliveries } from './Delivery';
import { beingCancelled } from './deliveryWords';
import { publish, requestOf, revise, withoutTimes } from './request';
import { rangeDoubt, Summary, useReceivedFacts } from './Summary';

interface Props {
  message: Message;
  onClose: () => void;
}

const DIALOGS = {
  publish: Publish,
  extend: Extend,
  cancel: Cancel,
  giveUp: GiveUp,
  delete: Delete,
  template: Template,
  approve: Approve,
  reject: Reject,
  mark: MarkNoticeDialog,
};

export type Action = keyof typeof DIALOGS;

export default function ActionDialog({ action, message, onClose }: Props & { action: Action }) {
  // The dialog acts on the revision that the operator was shown, not on one that arrives meanwhile.
  const [seen] = useState(message);
  const Chosen = DIALOGS[action];
  return <Chosen message={seen} onClose={onClose} />;
}

function Publish({ message, onClose }: Props) {
  return (
    <Dialog
      title="Publish this draft?"
      confirm="Publish"
      size="lg"
      despite={rangeDoubt(message)}
      action={() => publish(message)}
      onClose={onClose}
    >
      <Summary message={message} />
    </Dialog>
  );
}

function Extend({ message, onClose }: Props) {
  const { end } = asDoc(message.content);
  return (
    <FormDialog
      title={`Extend “${message.title}”`}
      confirm="Extend"
      initial={requestOf(message)}
      save={async (request) => {
        const { endsAt, approval } = await revise(message.id, message.revision, request);
        if (approval) toast('Not extended yet: it waits for a second person to approve it.', 'warn');
        else toast(endsAt ? `Now ends ${formatUtc(endsAt)}.` : 'Now runs until it is cancelled.');
      }}
      onClose={onClose}
    >
      <Text>It ends {message.endsAt && formatUtc(message.endsAt)}. Ships get the new end as a revision.</Text>
      <LongerBy end={end} />
      <InstantField pointer="/content/end" label="Until" offerNow={false} />
    </FormDialog>
  );
}

function LongerBy({ end }: { end: unknown }) {
  const { value, set } = useField('/content/end');
  const [span, setSpan] = useState<number>();
  return (
    <QuickSpans
      prefix="+"
      chosen={span !== undefined && value === endAfter(end, span) ? span : undefined}
      onPick={(picked) => {
        setSpan(picked);
        set(endAfter(end, picked));
      }}
    />
  );
}

const ON_CANCEL: Record<Message['onCancel'], string> = {
  'ships-told': 'Ships will be told to remove it.',
  'ships-not-told':
    'Ships will not be told: this kind of message has no cancellation on the air. Those that have it may keep showing it.',
  'nothing-sent': 'No ship has it, so there is nothing to tell them.',
};

function Cancel({ message, onClose }: Props) {
  const { onCancel, delivery } = useMessage(message.id).data ?? message;
  const blocked = useStations().data?.filter(
    (station) => obstacleOf(station) && delivery.some((own) => own.station === station.id && own.mayHold.length > 0),
  );
  async function cancel() {
    const after = await answer(api.POST('/api/v1/messages/{id}/cancel', byId(message.id)));
    const news = after.warnings.filter((warning) => !message.warnings.includes(warning));
    const told = after.state === 'cancelling' ? 'Stopped. The cancellation is due to go out now.' : 'Stopped.';
    toast([told, ...news].join(' '), news.length > 0 ? 'warn' : 'info');
  }
  return (
    <Dialog
      title={`Cancel “${message.title}”?`}
      confirm="Cancel the message"
      dismiss="Keep it"
      danger
      action={cancel}
      onClose={onClose}
    >
      <Facts facts={useReceivedFacts(message, ['notice', 'start']).slice(0, 6)} />
      <Note tone="warn">
        <strong>{message.type === MARK && onCancel !== 'nothing-sent' ? LINGERS : ON_CANCEL[onCancel]}</strong> It stops
        at once, and this cannot be undone.
      </Note>
      {onCancel === 'ships-told' &&
        blocked?.map((station) => (
          <Note key={station.id} tone="bad">
            {station.name}: {obstacleOf(station)}. Ships near it are not told while that lasts.
          </Note>
        ))}
    </Dialog>
  );
}

function GiveUp({ message, onClose }: Props) {
  const stationName = useStationName();
  const owed = beingCancelled(message.delivery);
  const stations = owed.map(({ station }) => ({ value: station, title: stationName(station) }));
  return (
    <FormDialog
      title={`Give up cancelling “${message.title}”?`}
      confirm="Give up"
      initial={{}}
      save={({ station }) =>
        answer(
          api.POST('/api/v1/messages/{id}/give-up', {
            params: { path: { id: message.id }, query: { station: asText(station) || undefined } },
          }),
        )
      }
      onClose={onClose}
    >
      <StationDeliveries delivery={owed} />
      {owed.length > 1 && (
        <CodeField pointer="/station" label="On station" codes={stations} placeholder="All of them" />
      )}
      <Note tone="warn">
        The cancellation stops for good, and a ship that has not heard it may keep showing the message. This goes on
        record under your name.
      </Note>
    </FormDialog>
  );
}

function Delete({ message, onClose }: Props) {
  const [, navigate] = useLocation();
  async function remove() {
    await answer(api.DELETE('/api/v1/messages/{id}', byId(message.id)));
    navigate('/');
  }
  return (
    <Dialog title={`Delete the draft “${message.title}”?`} confirm="Delete" danger action={remove} onClose={onClose}>
      <Text>It has never been sent. Deleting it cannot be undone.</Text>
    </Dialog>
  );
}

function Template({ message, onClose }: Props) {
  return (
    <SaveTemplateDialog
      name={message.title}
      timeless={withoutTimes(requestOf(message), message.startsAt)}
      onClose={onClose}
    />
  );
}
