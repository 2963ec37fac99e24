import { CodeField, NumberField, TextField } from '../form/fields';
import { PositionField } from '../form/PositionField';
import { InstantField } from '../form/timeFields';
import { Section } from '../ui/Page';

const codes = (titles: Record<string, string>) => Object.entries(titles).map(([value, title]) => ({ value, title }));

const KINDS = codes({ area: 'Area', line: 'Line', points: 'Points', route: 'Route' });
const AXES = codes({ 'lat-lon': 'Latitude first', 'lon-lat': 'Longitude first' });
const UNITS = codes({ m: 'Metres', cm: 'Centimetres', ft: 'Feet' });
const DATES = codes({ dmy: 'Day first', mdy: 'Month first' });
const AS_IT_SAYS = 'As the file says';

export function PlaceOptions() {
  return (
    <>
      <CodeField pointer="/as" label="Read as" codes={KINDS} placeholder={AS_IT_SAYS} />
      <CodeField pointer="/axes" label="Order of plain numbers" codes={AXES} placeholder={AS_IT_SAYS} />
      <TextField pointer="/crs" label="Grid or datum" placeholder="EPSG:25832, UTM 32N" />
    </>
  );
}

export function ShapeOptions() {
  return (
    <Section title="What the file does not say">
      <div className="field-grid">
        <PlaceOptions />
        <TextField pointer="/zone" label="Zone of local times" placeholder="+01:00, Europe/Oslo" />
        <CodeField pointer="/dates" label="Dates such as 03/04" codes={DATES} placeholder={AS_IT_SAYS} />
      </div>
    </Section>
  );
}

export function TideOptions() {
  return (
    <div className="field-grid">
      <NumberField
        pointer="/requiredLevelM"
        label="Required level"
        unit="m"
        placeholder="On the table's datum"
        required
      />
      <NumberField pointer="/maxCurrentKn" label="Strongest current" unit="kn" placeholder="Any" />
      <InstantField pointer="/from" label="From" placeholder="Start of the table" />
      <InstantField pointer="/to" label="To" placeholder="End of the table" />
      <CodeField pointer="/unit" label="The table's levels" codes={UNITS} placeholder={AS_IT_SAYS} />
      <TextField pointer="/zone" label="The table's time zone" placeholder="UTC, +01:00, Europe/Oslo" />
      <CodeField pointer="/dates" label="The table's dates" codes={DATES} placeholder={AS_IT_SAYS} />
      <div className="wide">
        <PositionField pointer="/position" label="Position" />
      </div>
    </div>
  );
}
