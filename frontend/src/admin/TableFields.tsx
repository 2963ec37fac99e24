import { Stack, Text } from '@mantine/core';
import { useField } from '../form/context';
import { CodeField, NumberField, TextField } from '../form/fields';
import { asDoc, asText } from '../form/json';
import { ListField } from '../form/ListField';
import { useMeasurands } from '../sites/readings';
import { DatumField } from './DatumFields';

const DATE_ORDERS = [
  { value: 'dmy', title: 'Day first' },
  { value: 'mdy', title: 'Month first' },
];

function Offset({ column }: { column: string }) {
  const { field, offsetDeg } = asDoc(useField(column).value);
  return (
    (asText(field).endsWith('DirectionDeg') || offsetDeg !== undefined) && (
      <NumberField pointer={`${column}/offsetDeg`} label="Add to make it true" unit="°" />
    )
  );
}

/** How to read a site's CSV files, where they do not tell. */
export function TableFields() {
  const holds = [
    { value: 'observedAt', title: 'The time' },
    { value: 'source', title: 'The name of the gauge' },
    { value: 'ignore', title: 'Nothing to use' },
    ...useMeasurands(),
  ];
  return (
    <Stack gap="xs">
      <Text c="dimmed">
        For what a logger's file does not say. Headings such as "Water level (cm)" need nothing here.
      </Text>
      <div className="field-grid thirds">
        <TextField pointer="/table/zone" label="Time zone" placeholder="e.g. UTC or Europe/Oslo" />
        <CodeField pointer="/table/dates" label="Dates such as 03/04" codes={DATE_ORDERS} />
        <DatumField pointer="/table/datum" label="Levels are on" placeholder="Chart datum" />
        <TextField pointer="/table/source" label="Gauge or sheet to take" placeholder="If the file has several" />
      </div>
      <ListField pointer="/table/columns" label="Columns" noun="Column" blank={() => ({})}>
        {(item) => (
          <div className="field-grid thirds">
            <TextField pointer={`${item}/heading`} label="Heading" required />
            <CodeField pointer={`${item}/field`} label="Holds" codes={holds} required />
            <TextField pointer={`${item}/unit`} label="Unit" placeholder="e.g. cm or m/s" />
            <Offset column={item} />
          </div>
        )}
      </ListField>
    </Stack>
  );
}
