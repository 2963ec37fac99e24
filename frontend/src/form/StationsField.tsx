import { Checkbox, Group, Stack } from '@mantine/core';
import { obstacleOf } from '../api/health';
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
        {stations.map((station) => (
          <Group key={station.id} gap="xs">
            <Checkbox value={station.id} label={station.name} />
            {station.simulated && <SimulatedTag />}
            {obstacleOf(station) && <Tag tone="bad">{obstacleOf(station)}</Tag>}
          </Group>
        ))}
        {gone.map((id) => (
          <Checkbox key={id} value={id} label={`${id} (no longer exists)`} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}
