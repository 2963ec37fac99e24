import { answer, api, asBody, byId } from '../api/client';
import type { Station } from '../api/types';
import { useField } from '../form/context';
import { CodeField, FlagField, NumberField, TextField } from '../form/fields';
import { FormDialog } from '../form/FormDialog';
import { without, type Doc } from '../form/json';
import { ListField } from '../form/ListField';
import { PositionField } from '../form/PositionField';
import { DurationField } from '../form/timeFields';
import { LinkField } from './LinkField';
import { forItsLink, NetworkFields } from './NetworkFields';
import { newId } from './naming';
import { InstancesField } from './InstancesField';

const DIALECTS = [
  { value: 'bbm', title: 'BBM and ABM (most transponders)' },
  { value: 'vdm', title: 'VDM (base station picks the slots)' },
  { value: 'tsa', title: 'TSA and VDM (reserved slots)' },
];
const CHANNELS = ['A', 'B'].map((value) => ({ value, title: value }));
const TIMEOUTS = ['PT5S', 'PT10S', 'PT20S', 'PT45S', 'PT1M', 'PT2M'];

const NEW_STATION = {
  link: 'serial:?baud=38400',
  dialect: 'bbm',
  slotsPerMinute: 20,
  maxSlots: 3,
  expectAck: true,
  drawing: 'portable',
  rangeNm: 40,
};
const DRAWINGS = [
  { value: 'portable', title: 'Portable (right on OpenCPN too)' },
  { value: 'standard', title: 'Standard (fewest slots)' },
];

async function save(doc: Doc, station?: Station) {
  const id =
    station?.id ??
    newId(
      doc.name,
      (await answer(api.GET('/api/v1/stations'))).items.map((other) => other.id),
    );
  const body = doc.dialect === 'tsa' ? doc : without(doc, 'reservedSlots');
  await answer(api.PUT('/api/v1/stations/{id}', { ...byId(id), body: asBody(forItsLink(body)) }));
}

export function StationDialog({ station, onClose }: { station?: Station; onClose: () => void }) {
  return (
    <FormDialog
      title={station ? `Station ${station.name}` : 'New station'}
      size="640px"
      initial={station ? without({ ...station }, 'id', 'simulated', 'health') : NEW_STATION}
      save={(doc) => save(doc, station)}
      onClose={onClose}
    >
      <div className="field-grid halves">
        {' '}
        <TextField pointer="/name" label="Name" required />
        <TextField pointer="/mmsi" label="MMSI" placeholder="Nine digits" required />
        <div className="wide">
          <PositionField
            pointer="/position"
            label="Position"
            description="The chart opens here, and its range counts from here."
          />
        </div>
        <LinkField pointer="/link" />
      </div>
      <CodeField pointer="/dialect" label="Sentences that it takes" codes={DIALECTS} required />
      <Reservations />
      <AcceptsVdm />
      <div className="field-grid">
        <NumberField pointer="/slotsPerMinute" label="Slots a minute" description="Its share of the channel." />
        <NumberField pointer="/maxSlots" label="Slots a message" description="Over 3 only in reserved slots." />
        <NumberField pointer="/rangeNm" label="Range" unit="NM" description="How far ships hear it." />
      </div>
      <CodeField pointer="/drawing" label="How notices and weather are drawn" codes={DRAWINGS} required />
      <FlagField pointer="/requireApproval" label="A second person must approve each message" />
      <NetworkFields />
      <details>
        <summary>Rarely needed</summary>
        <div className="field-grid">
          <NumberField pointer="/linkageIds/from" label="First linkage ID" />
          <NumberField pointer="/linkageIds/to" label="Last linkage ID" />
          <TextField pointer="/talker" label="Talker ID" placeholder="AI" />
          <DurationField pointer="/broadcastAckTimeout" label="Wait for ABK, broadcast" choices={TIMEOUTS} />
          <DurationField pointer="/addressedAckTimeout" label="Wait for ABK, addressed" choices={TIMEOUTS} />
          <TextField pointer="/uid" label="Unique identifier (TSA)" />
          <NumberField pointer="/zoneTextsPerHour" label="Zone texts an hour" placeholder="60" />
          <FlagField pointer="/expectAck" label="It confirms what it sends" />
          <FlagField
            pointer="/allowDraftLayouts"
            label="Allow the 2009 draft's layouts"
            description="Ships misread them."
          />
        </div>
        <InstancesField label="Instances that may run it; none means any" />
      </details>
    </FormDialog>
  );
}

function AcceptsVdm() {
  if (useField('/dialect').value !== 'bbm') return null;
  return (
    <FlagField
      pointer="/acceptsVdm"
      label="It accepts VDM too"
      description="Marks need this, since BBM cannot carry them. The unit's manual says whether it does."
    />
  );
}

function Reservations() {
  if (useField('/dialect').value !== 'tsa') return null;
  return (
    <ListField pointer="/reservedSlots" label="Reserved slots" noun="Reservation" blank={() => ({ channel: 'A' })}>
      {(item) => (
        <div className="field-grid">
          <CodeField pointer={`${item}/channel`} label="Channel" codes={CHANNELS} required />
          <NumberField pointer={`${item}/slot`} label="First slot" required />
          <NumberField pointer={`${item}/count`} label="Number of slots" required />
        </div>
      )}
    </ListField>
  );
}
