import { Checkbox, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { answer, api } from '../api/client';

const OPTION = 'quirks=';

/** The faults that a simulated station shows, among the other options of its link. */
export function QuirksField({ options, onChange }: { options: string[]; onChange: (options: string[]) => void }) {
  const quirks = useQuery({
    queryKey: ['quirk'],
    queryFn: async () => (await answer(api.GET('/api/v1/simulator-quirks'))).items,
  }).data;
  const others = options.filter((option) => !option.startsWith(OPTION));
  const chosen =
    options
      .find((option) => option.startsWith(OPTION))
      ?.slice(OPTION.length)
      .split(',')
      .filter(Boolean) ?? [];
  return (
    <details>
      <summary>Make it misbehave{chosen.length > 0 && ` (${chosen.join(', ')})`}</summary>
      <Checkbox.Group
        aria-label="Quirks"
        value={chosen}
        onChange={(names) => onChange(names.length > 0 ? [...others, OPTION + names.join(',')] : others)}
      >
        <Stack gap={6}>
          {quirks?.map(({ name, description }) => (
            <Checkbox key={name} value={name} label={description} />
          ))}
        </Stack>
      </Checkbox.Group>
    </details>
  );
}
