import { Button, MultiSelect, Stack, Table } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { answer, api, asBody, faultsOf } from '../api/client';
import type { Schemas } from '../api/types';
import { FormContext, useField, useForm } from '../form/context';
import { capitalise, inWords } from '../form/faults';
import { CodeField, NumberField, TextField, type FieldProps } from '../form/fields';
import { asDoc, asList, asText, sameJson, type Doc } from '../form/json';
import { ListField } from '../form/ListField';
import type { Code } from '../form/schema';
import { DurationField } from '../form/timeFields';
import { inOrder, titleOf, useMeasurands, useObservationSchema, valueOf } from '../sites/readings';
import { Ago } from '../time/Relative';
import { Failure, Note, Warnings } from '../ui/Note';
import { Tag } from '../ui/Tag';
import { DatumField } from './DatumFields';
import { LinkField } from './LinkField';

type Feed = Schemas['Feed'];

const TYPES: { value: Feed['type']; title: string }[] = [
  { value: 'coops', title: 'NOAA CO-OPS station' },
  { value: 'ndbc', title: 'NDBC buoy or station' },
  { value: 'nmea', title: 'NMEA 0183 instrument' },
  { value: 'csv', title: "Logger's CSV at a URL" },
];

const PRODUCTS: NonNullable<Feed['products']> = [
  'water-level',
  'predictions',
  'wind',
  'air-temperature',
  'water-temperature',
  'air-pressure',
  'humidity',
  'visibility',
  'salinity',
  'currents',
  'air-gap',
];

const NDBC_FILES = [
  { value: 'txt', title: 'Weather and waves' },
  { value: 'cwind', title: 'Continuous wind' },
  { value: 'ocean', title: 'Temperature and salinity' },
  { value: 'adcp', title: 'Currents' },
  { value: 'spec', title: 'Swell' },
  { value: 'drift', title: 'Drifting buoy' },
];

const PAUSES = ['PT1M', 'PT2M', 'PT5M', 'PT10M', 'PT30M'];

export const BLANK_FEEDS: Record<Feed['type'], Doc> = {
  coops: { type: 'coops', products: ['water-level'], datum: 'MLLW', every: 'PT1M' },
  ndbc: { type: 'ndbc', files: ['txt'], every: 'PT5M' },
  nmea: { type: 'nmea', link: 'serial:?baud=4800', every: 'PT1M' },
  csv: { type: 'csv', every: 'PT1M' },
};

/** One feed's settings, and a trial of them as they are typed. */
export function FeedFields({ pointer }: { pointer: string }) {
  const form = useForm();
  const { value, set } = useField(pointer);
  const request = { feed: value, table: form.doc.table };
  const trial = useMutation({
    mutationFn: (body: Doc) => answer(api.POST('/api/v1/sites/test-feed', { body: asBody(body) })),
  });
  // A result says nothing of settings that have changed since.
  const current = sameJson(trial.variables, request);
  const faults = current
    ? faultsOf(trial.error).map((fault) => ({ ...fault, pointer: fault.pointer.replace(/^\/feed/, pointer) }))
    : [];
  return (
    <FormContext value={{ ...form, faults: current ? faults : form.faults }}>
      <Stack gap="xs">
        <div className="field-grid thirds">
          <CodeField
            pointer={`${pointer}/type`}
            label="Source"
            codes={TYPES}
            onPick={(type) => set(BLANK_FEEDS[type as Feed['type']])}
            required
          />
          <DurationField pointer={`${pointer}/every`} label="Read every" choices={PAUSES} required />
          <TextField pointer={`${pointer}/name`} label="Feed's name" placeholder={asText(asDoc(value).type)} />
          <SourceFields pointer={pointer} feed={asDoc(value)} />
          <CodesField pointer={`${pointer}/fields`} label="Use only" placeholder="All it has" codes={useMeasurands()} />
        </div>
        <div>
          <Button variant="default" size="compact-sm" loading={trial.isPending} onClick={() => trial.mutate(request)}>
            Test now
          </Button>
        </div>
        {current && <Failure error={trial.error} />}
        {current && trial.data && <TrialResult result={trial.data} />}
      </Stack>
    </FormContext>
  );
}

function SourceFields({ pointer, feed }: { pointer: string; feed: Doc }) {
  const at = (name: string) => `${pointer}/${name}`;
  const products = asList(feed.products);
  switch (feed.type) {
    case 'coops':
      return (
        <>
          <TextField pointer={at('station')} label="Station" placeholder="e.g. 8638610" required />
          <DatumField pointer={at('datum')} label="Ask for levels on" />
          {(products.includes('currents') || feed.bin !== undefined) && (
            <NumberField pointer={at('bin')} label="Current bin" placeholder="The station's own" />
          )}
          <CodesField
            pointer={at('products')}
            label="Products"
            codes={PRODUCTS.map((product) => ({ value: product, title: capitalise(inWords(product)) }))}
            required
          />
        </>
      );
    case 'ndbc':
      return (
        <>
          <TextField pointer={at('station')} label="Station" placeholder="e.g. 44013" required />
          <CodesField pointer={at('files')} label="Files" codes={NDBC_FILES} required />
        </>
      );
    case 'nmea':
      return (
        <>
          <LinkField pointer={at('link')} simulator={false} />
          <NumberField pointer={at('relativeOffsetDeg')} label="True bearing of the zero mark" unit="°" />
          <NumberField pointer={at('magneticOffsetDeg')} label="Magnetic variation, east +" unit="°" />
          <Transducers pointer={at('transducers')} />
        </>
      );
    default:
      return (
        <div className="wide">
          <TextField pointer={at('url')} label="URL" placeholder="https://logger.example/levels.csv" required />
        </div>
      );
  }
}

/** For the XDR values that a trial lists as not used. */
function Transducers({ pointer }: { pointer: string }) {
  const holds = [{ value: 'ignore', title: 'Nothing to use' }, ...useMeasurands()];
  return (
    <div className="wide">
      <ListField pointer={pointer} label="XDR names" noun="XDR name" blank={() => ({})}>
        {(item) => (
          <div className="field-grid">
            <TextField pointer={`${item}/name`} label="Name in the sentence" placeholder="e.g. PT100 or C:1" required />
            <CodeField pointer={`${item}/field`} label="Holds" codes={holds} required />
          </div>
        )}
      </ListField>
    </div>
  );
}

function CodesField({ pointer, codes, placeholder, ...rest }: FieldProps & { codes: Code[] }) {
  const { value, set, error } = useField(pointer);
  const chosen = asList(value).map(asText);
  return (
    <MultiSelect
      {...rest}
      className="wide"
      placeholder={chosen.length === 0 ? placeholder : undefined}
      data={codes.map((code) => ({ value: asText(code.value), label: code.title }))}
      value={chosen}
      onChange={(picked) => set(picked.length > 0 ? picked : undefined)}
      error={error}
      hidePickedOptions
    />
  );
}

function TrialResult({ result }: { result: Schemas['FeedTest'] }) {
  const schema = useObservationSchema();
  return (
    <Stack gap={6} role="region" aria-label="What was read">
      {result.failures.map((failure) => (
        <Note key={failure} tone="bad">
          {capitalise(failure)}
        </Note>
      ))}
      <Warnings warnings={result.warnings} />
      {result.latest.length > 0 && (
        <Table aria-label="Newest readings" verticalSpacing={4}>
          <Table.Tbody>
            {inOrder(result.latest, schema).map((reading) => (
              <Table.Tr key={reading.field}>
                <Table.Th scope="row">{titleOf(reading.field, schema)}</Table.Th>
                <Table.Td className="nowrap">{valueOf(reading, schema)}</Table.Td>
                <Table.Td className="nowrap">
                  <Ago time={reading.observedAt} />
                </Table.Td>
                <Table.Td>
                  {reading.withheld && (
                    <>
                      <Tag tone="warn">Withheld</Tag> {capitalise(reading.withheld)}
                    </>
                  )}
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
      {result.predictions > 0 && <div>{result.predictions} predicted levels, to be sent only as forecasts.</div>}
    </Stack>
  );
}
