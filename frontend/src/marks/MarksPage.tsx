import { Button } from '@mantine/core';
import { Link } from 'wouter';
import { answer, api, byId } from '../api/client';
import { useMessages } from '../api/messageLists';
import { LIVE_STATES, useStationName } from '../api/queries';
import { useMay } from '../api/session';
import { isInTrouble } from '../messages/kinds';
import { DataTable } from '../ui/DataTable';
import { DeleteButton, DialogButton } from '../ui/Dialog';
import { Page, Section } from '../ui/Page';
import { Tag, type Tone } from '../ui/Tag';
import { AssignedMmsis } from './AssignedMmsis';
import { MARK } from './mark';
import { ApproveSet, SwitchOff, SwitchOn } from './SetDialogs';
import { useMarkSets, type MarkSet } from './sets';

const STATES: Record<MarkSet['state'], [Tone, string]> = {
  off: ['plain', 'Off'],
  'awaiting-approval': ['warn', 'Awaiting approval'],
  'partly-on': ['warn', 'Partly on'],
  on: ['info', 'On'],
};

function Actions({ set }: { set: MarkSet }) {
  const button = (label: string, Chosen: typeof SwitchOn) => (
    <DialogButton label={label} of={set.name} look="row" dialog={(close) => <Chosen set={set} onClose={close} />} />
  );
  return (
    <>
      {set.state === 'awaiting-approval' && button('Approve', ApproveSet)}
      {(set.state === 'off' || set.state === 'partly-on') && button('Switch on', SwitchOn)}
      {set.state === 'off' ? (
        <>
          <Button
            component={Link}
            href={`/marks/set/${set.id}`}
            variant="default"
            size="compact-sm"
            ml={6}
            aria-label={`Edit ${set.name}`}
          >
            Edit
          </Button>
          <DeleteButton name={set.name} action={() => answer(api.DELETE('/api/v1/mark-sets/{id}', byId(set.id)))}>
            The marks that it has sent stay on record.
          </DeleteButton>
        </>
      ) : (
        button('Switch off', SwitchOff)
      )}
    </>
  );
}

export default function MarksPage() {
  const operator = useMay()('operator');
  const stationName = useStationName();
  const live = useMessages(LIVE_STATES, true).data ?? [];
  function progress(set: MarkSet) {
    const own = live.filter(({ id }) => set.messages.includes(id));
    const sent = own.filter(({ delivery }) => delivery.length > 0 && delivery.every(({ status }) => status === 'sent'));
    const heldUp = own.filter(isInTrouble).length;
    return (
      <>
        <Tag tone={STATES[set.state][0]}>{STATES[set.state][1]}</Tag>{' '}
        {set.state !== 'off' && `${sent.length} of ${set.marks.length} sent `}
        {heldUp > 0 && <Tag tone="bad">{heldUp} held up</Tag>}
      </>
    );
  }
  return (
    <Page
      title="Marks"
      intro="Virtual and synthetic aids to navigation, which nearly every ship's display shows. Each mark that is on is a message on the watch screen."
      actions={
        operator && (
          <>
            <Button component={Link} href="/marks/set" variant="default">
              New set
            </Button>
            <Button component={Link} href={`/new/${MARK}`}>
              New mark
            </Button>
          </>
        )
      }
    >
      <Section title="Sets that are switched on and off together">
        <DataTable
          label="Sets of marks"
          query={useMarkSets()}
          rowKey={({ id }) => id}
          empty="No sets yet. Prepare one for a storm or for a season."
          columns={[
            { title: 'Name', cell: ({ name }) => <strong>{name}</strong> },
            { title: 'Marks', cell: ({ marks }) => marks.length },
            { title: 'Stations', cell: ({ stations }) => stations.map(stationName).join(', ') },
            { title: 'State', cell: progress },
            { title: 'Actions', actions: true, cell: (set) => operator && <Actions set={set} /> },
          ]}
        />
      </Section>
      <AssignedMmsis />
    </Page>
  );
}
