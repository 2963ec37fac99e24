import { MultiSelect, SegmentedControl, TagsInput } from '@mantine/core';
import { useCallback } from 'react';
import { useParams } from 'wouter';
import { newId } from '../admin/naming';
import { answer, api, asBody, byId } from '../api/client';
import { useMessages } from '../api/messageLists';
import { LIVE_STATES, schemaOf, useMessageType } from '../api/queries';
import { useMay } from '../api/session';
import type { Message } from '../api/types';
import type { ChartItem } from '../chart/ShapeLayer';
import { ChartForm } from '../editor/ChartForm';
import { AreasField, NEW_AREA } from '../form/AreasField';
import { useField, useForm } from '../form/context';
import { CodeField, NumberField, TextField } from '../form/fields';
import { asList, asText, without, type Doc } from '../form/json';
import { ObjectFields } from '../form/SchemaFields';
import { StationsField } from '../form/StationsField';
import { DurationField } from '../form/timeFields';
import { shapesOf } from '../geo/figures';
import { Loaded } from '../ui/Loaded';
import { Page } from '../ui/Page';
import { useZones } from './zones';

const NEW_ZONE = { areas: [NEW_AREA], again: 'PT1H', mode: 'propose', maxPerHour: 20 };
// prettier-ignore
const SHIP_KINDS = [
  'cargo', 'tanker', 'passenger', 'high-speed', 'fishing', 'towing', 'tug', 'dredging', 'diving', 'military', 'sailing',
  'pleasure', 'pilot', 'search-and-rescue', 'other',
];
const MODES = [
  { value: 'propose', title: 'Propose the text to the operator' },
  { value: 'send', title: 'Send it by itself (needs an admin)' },
];

export default function ZonePage() {
  const { id } = useParams<{ id?: string }>();
  const live = useMessages(LIVE_STATES, true).data;
  const admin = useMay()('admin');
  const itemsOf = useCallback(
    (doc: Doc): ChartItem[] => [
      {
        id: 'zone',
        ink: 'drawn',
        shapes: shapesOf(doc.areas ?? live?.find((message) => message.id === doc.message)?.asReceived),
      },
    ],
    [live],
  );
  return (
    <Loaded query={useZones()}>
      {(zones) => {
        const old = zones.find((zone) => zone.id === id);
        if (id && !old) return <Page title="No such zone" />;
        const taken = zones.map((zone) => zone.id);
        return (
          <ChartForm
            title={old ? `Zone: ${old.name}` : 'New zone'}
            initial={old ? without({ ...old }, 'id', 'shapes', 'idle', old.message ? 'areas' : 'message') : NEW_ZONE}
            drawn="/areas"
            firstPicking={old ? undefined : { pointer: '/areas/0', kind: 'area' }}
            itemsOf={itemsOf}
            save={async (doc) =>
              answer(api.PUT('/api/v1/zones/{id}', { ...byId(id ?? newId(doc.name, taken)), body: asBody(doc) }))
            }
            back="/zones"
          >
            <TextField pointer="/name" label="Name" placeholder="e.g. Cable crossing" required />
            <TextField pointer="/text" label="Text for the ship" placeholder="e.g. SLOW TO 10 KN" required />
            <StationsField pointer="/stations" label="Stations that may send it" />
            <Where notices={live?.filter(({ type, destination }) => type === 'area-notice' && !destination) ?? []} />
            <h2 className="eyebrow">Only ships that are all of these</h2>
            <div className="field-grid halves">
              <NumberField pointer="/when/fasterThanKn" label="Faster than" unit="kn" />
              <NumberField pointer="/when/slowerThanKn" label="Slower than" unit="kn" />
              <NumberField pointer="/when/minLengthM" label="At least this long" unit="m" />
              <DurationField
                pointer="/when/enteringWithin"
                label="Inside, or entering within"
                placeholder="Inside only"
                choices={['PT1M', 'PT2M', 'PT5M', 'PT10M', 'PT20M']}
              />
            </div>
            <ShipLists />
            <h2 className="eyebrow">Sending</h2>
            <CodeField
              pointer="/mode"
              label="When a ship meets them"
              codes={admin || old?.mode === 'send' ? MODES : MODES.slice(0, 1)}
              required
            />
            <div className="field-grid halves">
              <DurationField
                pointer="/again"
                label="Tell her again after"
                choices={['PT15M', 'PT30M', 'PT1H', 'PT3H', 'PT12H', 'PT24H']}
                required
              />
              <NumberField pointer="/maxPerHour" label="Most texts in an hour" />
            </div>
          </ChartForm>
        );
      }}
    </Loaded>
  );
}

function Where({ notices }: { notices: Message[] }) {
  const { doc, set, chart } = useForm();
  const info = useMessageType('area-notice');
  const schema = info && schemaOf(info).properties?.areas;
  const own = doc.message === undefined;
  function choose(where: string) {
    set('/areas', where === 'own' ? [NEW_AREA] : undefined);
    set('/message', where === 'own' ? undefined : '');
    chart?.pick(where === 'own' ? { pointer: '/areas/0', kind: 'area' } : undefined);
  }
  return (
    <>
      <SegmentedControl
        aria-label="Where"
        flex="none"
        data={[
          { value: 'own', label: 'A shape of its own' },
          { value: 'notice', label: 'Follow a notice' },
        ]}
        value={own ? 'own' : 'notice'}
        onChange={choose}
      />
      {own && schema && <AreasField pointer="/areas" schema={schema} fields={ObjectFields} enclosing />}
      {!own && (
        <CodeField
          pointer="/message"
          label="Notice"
          description="The zone takes its shape, and acts while it is in force."
          codes={notices.map(({ id, title }) => ({ value: id, title }))}
          required
          onPick={(id) => {
            set('/message', id);
            chart?.show(shapesOf(notices.find((notice) => notice.id === id)?.asReceived));
          }}
        />
      )}
    </>
  );
}

function ShipLists() {
  const types = useField('/when/shipTypes');
  const except = useField('/except');
  const chosen = asList(types.value).map(asText);
  return (
    <>
      <MultiSelect
        label="Of one of these types"
        placeholder={chosen.length === 0 ? 'Any type' : undefined}
        data={[...new Set([...SHIP_KINDS, ...chosen])]}
        value={chosen}
        onChange={(kinds) => types.set(kinds.map((kind) => Number(kind) || kind))}
        error={types.error}
      />
      <TagsInput
        label="Exempt ships"
        placeholder="MMSIs, such as the pilot boats'"
        splitChars={[',', ' ', ';']}
        value={asList(except.value).map(asText)}
        onChange={except.set}
        error={except.error}
      />
    </>
  );
}
