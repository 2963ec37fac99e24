import { Autocomplete } from '@mantine/core';
import { useField } from '../form/context';
import { NumberField, type FieldProps } from '../form/fields';
import { asDoc, asList, asText, type Doc } from '../form/json';

const DATUMS = ['MLLW', 'LAT', 'MLW', 'MSL', 'MHW', 'MHHW', 'STND', 'NAVD', 'IGLD', 'LWD', 'CRD'];

/** The usual datums are offered; a local one can be typed. */
export function DatumField({ pointer, ...rest }: FieldProps) {
  const { value, set, error } = useField(pointer);
  return (
    <Autocomplete
      {...rest}
      data={DATUMS}
      value={asText(value)}
      onChange={(text) => set(text.trim().toUpperCase() || undefined)}
      error={error}
    />
  );
}

/** Every datum that has an offset, or that the site's levels come on and may need one. */
function datumsInUse(site: Doc): string[] {
  const sources = [...asList(site.feeds), ...asList(site.latest), site.table].map(asDoc);
  const named = sources.map((source) => (source.type === 'ndbc' ? 'MLLW' : asText(source.datum)));
  const foreign = named.filter((datum) => /^[A-Z][A-Z0-9-]*$/.test(datum) && datum !== (site.chartDatum ?? 'MLLW'));
  return [...new Set([...Object.keys(asDoc(site.datumOffsetsM)), ...foreign])].sort();
}

export function DatumFields() {
  const site = asDoc(useField('').value);
  return (
    <div className="field-grid thirds">
      <DatumField pointer="/chartDatum" label="Chart datum" placeholder="e.g. MLLW or LAT" />
      {datumsInUse(site).map((datum) => (
        <NumberField
          key={datum}
          pointer={`/datumOffsetsM/${datum}`}
          label={`Add to a level on ${datum}`}
          placeholder="None: not in met/hydro"
          unit="m"
        />
      ))}
    </div>
  );
}
