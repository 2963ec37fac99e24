import { Autocomplete, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useField } from '../form/context';
import { asText } from '../form/json';
import { Ago } from '../time/Relative';
import { nameOf, useVesselSearch } from '../traffic/queries';
import { SimulatedTag } from '../ui/Tag';

/** The ship that an addressed message goes to: picked by name from those heard, or typed as an MMSI. */
export function DestinationField({ required }: { required: boolean }) {
  const { value, set, error } = useField('/destination');
  const text = asText(value);
  const [search] = useDebouncedValue(text, 150);
  const found = useVesselSearch(search).data ?? [];
  const vesselOf = (mmsi: string) => found.find((vessel) => vessel.mmsi === mmsi);
  const chosen = vesselOf(text);
  return (
    <Autocomplete
      label="To one ship"
      placeholder={required ? 'Name or MMSI' : 'All ships; or a name or MMSI'}
      autoComplete="off"
      required={required}
      description={
        chosen && (
          <>
            {nameOf(chosen)}, heard <Ago time={chosen.lastHeardAt} />
          </>
        )
      }
      data={chosen ? [] : [...new Set(found.map((vessel) => vessel.mmsi))]}
      filter={({ options }) => options}
      comboboxProps={{ width: 340, position: 'bottom-start' }}
      renderOption={({ option }) => {
        const vessel = vesselOf(option.value);
        return (
          vessel && (
            <div>
              <Group gap="xs">
                {nameOf(vessel)}
                {vessel.simulated && <SimulatedTag />}
              </Group>
              <Text size="xs" c="dimmed">
                {vessel.mmsi}, heard <Ago time={vessel.lastHeardAt} />
              </Text>
            </div>
          )
        );
      }}
      value={text}
      onChange={(typed) => set(typed.trim() === '' ? undefined : typed)}
      error={error}
    />
  );
}
