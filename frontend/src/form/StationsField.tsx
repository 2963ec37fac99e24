import { Checkbox, Group, Stack } from '@mantine/core';
import { useStations } from '../api/queries';
import { SimulatedTag, Tag } from '../ui/Tag';
import { useField } from './context';
import type { FieldProps } from './fields';
import { asList, asText } from './json';

export function StationsField({ pointer, label }: FieldProps) {
  const { value, set, error } = useField(pointer);
  const chosen = asList(value).map(asText);
  const stations = useStations().data ?? [];
  const gone = chosen.filter((id) => !stations.some((station) => station.id === id));
  return (
    <Checkbox.Group label={label} error={error} value={chosen} onChange={set}>
      <Stack gap={6} my={4}>
        {stations.map(({ id, name, simulated, health }) => (
          <Group key={id} gap="xs">
            <Checkbox value={id} label={name} />
            {simulated && <SimulatedTag />}
            {health.link !== 'up' && <Tag tone="bad">Link down</Tag>}
          </Group>
        ))}
        {gone.map((id) => (
          <Checkbox key={id} value={id} label={`${id} (no longer exists)`} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}
