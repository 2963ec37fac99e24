import { List, Text } from '@mantine/core';
import { useState } from 'react';
import { answer, api, byId } from '../api/client';
import { useMessages } from '../api/messageLists';
import { useStationName } from '../api/queries';
import { FormDialog } from '../form/FormDialog';
import { asDoc, asText } from '../form/json';
import { InstantField } from '../form/timeFields';
import { asPosition, formatPosition } from '../geo/position';
import { Dialog } from '../ui/Dialog';
import { Note } from '../ui/Note';
import { LINGERS } from './mark';
import type { MarkSet } from './sets';

interface Props {
  set: MarkSet;
  onClose: () => void;
}

function Marks({ marks }: { marks: unknown[] }) {
  return (
    <List size="sm" mah={260} tabIndex={0} style={{ overflow: 'auto' }}>
      {marks.map(asDoc).map((mark, i) => {
        const position = asPosition(mark.position);
        return (
          <List.Item key={i}>
            <strong>{asText(mark.name)}</strong> {position && formatPosition(position)}
          </List.Item>
        );
      })}
    </List>
  );
}

export function SwitchOn({ set, onClose }: Props) {
  const stationName = useStationName();
  return (
    <FormDialog
      title={`Switch on “${set.name}”?`}
      confirm="Switch on"
      size="lg"
      initial={{}}
      save={({ end }) =>
        answer(
          api.POST('/api/v1/mark-sets/{id}/on', {
            params: { path: { id: set.id }, query: { end: asText(end) || undefined } },
          }),
        )
      }
      onClose={onClose}
    >
      <Text>These marks are published on {set.stations.map(stationName).join(' and ')}: all of them, or none.</Text>
      <Marks marks={set.marks} />
      <InstantField
        pointer="/end"
        label="Until"
        description="Leave it empty to run until the set is switched off."
        offerNow={false}
      />
    </FormDialog>
  );
}

export function SwitchOff({ set, onClose }: Props) {
  return (
    <Dialog
      title={`Switch off “${set.name}”?`}
      confirm="Switch off"
      danger
      action={() => answer(api.POST('/api/v1/mark-sets/{id}/off', byId(set.id)))}
      onClose={onClose}
    >
      <Note tone="warn">{LINGERS}</Note>
    </Dialog>
  );
}

/** It lists the requests as they stood when it was opened, and approves only those. */
export function ApproveSet({ set, onClose }: Props) {
  const waiting = useMessages(['awaiting-approval']);
  const [seen, setSeen] = useState<{ id: string; request: unknown }[]>();
  if (!seen && waiting.data && !waiting.isFetching) {
    setSeen(waiting.data.filter(({ id }) => set.messages.includes(id)).flatMap(({ approval }) => approval ?? []));
  }
  async function approve() {
    for (const { id } of seen ?? []) {
      await answer(api.POST('/api/v1/approvals/{id}/approve', byId(id)));
      setSeen((left) => left?.filter((approval) => approval.id !== id));
    }
  }
  return (
    <Dialog
      title={`Approve the marks of “${set.name}”?`}
      confirm="Approve and send"
      size="lg"
      disabled={!seen?.length}
      action={approve}
      onClose={onClose}
    >
      <Marks marks={seen?.map(({ request }) => asDoc(request).content) ?? []} />
    </Dialog>
  );
}
