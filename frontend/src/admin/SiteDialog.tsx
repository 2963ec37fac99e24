import { Divider, Group } from '@mantine/core';
import { answer, api, asBody, byId } from '../api/client';
import { useMessageTypes, useStations } from '../api/queries';
import type { Site } from '../api/types';
import { useField } from '../form/context';
import { CodeField, FlagField, NumberField, TextField } from '../form/fields';
import { FormDialog } from '../form/FormDialog';
import { asDoc, only, type Doc } from '../form/json';
import { ListField } from '../form/ListField';
import { PositionField } from '../form/PositionField';
import { StationsField } from '../form/StationsField';
import { DurationField } from '../form/timeFields';
import { editionCodes } from '../messages/editions';
import { toast } from '../ui/toast';
import { DatumFields } from './DatumFields';
import { BLANK_FEEDS, FeedFields } from './FeedFields';
import { newId } from './naming';
import { TableFields } from './TableFields';
import { InstancesField } from './InstancesField';

const BROADCAST_TYPES = ['met-hydro', 'environmental', 'seaway-water-level', 'noaa-water-level'];
const AGES = ['PT12M', 'PT30M', 'PT1H', 'PT1H30M', 'PT3H', 'PT6H'];
const USUAL_BROADCAST = { type: 'met-hydro', every: 'PT6M' };

async function save(doc: Doc, site?: Site) {
  const id =
    site?.id ??
    newId(
      doc.name,
      (await answer(api.GET('/api/v1/sites'))).items.map((other) => other.id),
    );
  // Left out, the server would put its usual broadcast back.
  const saved = await answer(api.PUT('/api/v1/sites/{id}', { ...byId(id), body: asBody({ broadcasts: [], ...doc }) }));
  saved.warnings.forEach((warning) => toast(`${saved.name}: ${warning}`, 'warn'));
}

export function SiteDialog({ site, onClose }: { site?: Site; onClose: () => void }) {
  const stations = useStations().data?.map(({ id }) => id) ?? [];
  return (
    <FormDialog
      title={site ? `Site ${site.name}` : 'New site'}
      size="760px"
      initial={
        site
          ? { ...site }
          : {
              stations: stations.length === 1 ? stations : [],
              maxAge: 'PT30M',
              broadcasts: [USUAL_BROADCAST],
              checkSpikes: true,
              checkStuck: true,
            }
      }
      save={(doc) => save(doc, site)}
      onClose={onClose}
    >
      <div className="field-grid thirds">
        <TextField pointer="/name" label="Name" required />
        <PositionField pointer="/position" label="Position" required />
        <DurationField pointer="/maxAge" label="Send a reading for" choices={AGES} required />
      </div>
      <StationsField pointer="/stations" label="Send from" />
      <ListField pointer="/broadcasts" label="Broadcasts" noun="Broadcast" blank={() => USUAL_BROADCAST}>
        {(item) => <BroadcastFields pointer={item} />}
      </ListField>
      <Divider label="Feeds: where readings come from by themselves" labelPosition="left" />
      <ListField pointer="/feeds" label="Feeds" noun="Feed" max={10} blank={() => BLANK_FEEDS.coops}>
        {(item) => <FeedFields pointer={item} />}
      </ListField>

      <Divider label="Water level" labelPosition="left" />
      <DatumFields />
      <Divider label="Quality" labelPosition="left" />
      <Group gap="xl">
        <FlagField pointer="/checkSpikes" label="Withhold spikes" />
        <FlagField pointer="/checkStuck" label="Withhold readings that never change" />
      </Group>
      <Divider label="CSV files" labelPosition="left" />
      <TableFields />
      <details>
        <summary>Rarely needed</summary>
        <InstancesField label="Instances that may read the feeds; none means any" />
      </details>
    </FormDialog>
  );
}

function BroadcastFields({ pointer }: { pointer: string }) {
  const { value, set } = useField(pointer);
  const { type } = asDoc(value);
  const types = useMessageTypes().data?.filter((info) => BROADCAST_TYPES.includes(info.type)) ?? [];
  // The 2009 draft is never sent unattended.
  const editions = editionCodes(
    types.find((info) => info.type === type)?.editions.filter((edition) => edition !== 'nav55') ?? [],
  );
  return (
    <div className="field-grid thirds">
      <CodeField
        pointer={`${pointer}/type`}
        label="Message"
        codes={types.map((info) => ({ value: info.type, title: info.title }))}
        onPick={(picked) => set({ ...only(asDoc(value), ['every']), type: picked })}
        required
      />
      <CodeField pointer={`${pointer}/edition`} label="Edition" codes={editions} placeholder={editions[0]?.title} />
      <DurationField pointer={`${pointer}/every`} label="Every" required />
      {type === 'environmental' && <NumberField pointer={`${pointer}/siteId`} label="Site number" required />}
      {type === 'environmental' && (
        <TextField pointer={`${pointer}/name`} label="Name on the air" placeholder="The site's name" />
      )}
      {(type === 'seaway-water-level' || type === 'noaa-water-level') && (
        <TextField pointer={`${pointer}/stationId`} label="Gauge's identifier" required />
      )}
      {type === 'seaway-water-level' && (
        <NumberField pointer={`${pointer}/dac`} label="Area code (DAC)" placeholder="316 or 366" required />
      )}
    </div>
  );
}
