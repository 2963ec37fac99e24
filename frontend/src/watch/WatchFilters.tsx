import { Checkbox, Group, Select, Stack, TextInput } from '@mantine/core';
import { useStations } from '../api/queries';
import { KINDS } from '../messages/kinds';
import { ORDERS, type Arrangement } from './arrangement';

interface Props {
  value: Arrangement;
  onChange: (value: Arrangement) => void;
  compact: boolean;
  onCompact: (compact: boolean) => void;
}

const options = (titles: Record<string, string>) => Object.entries(titles).map(([value, label]) => ({ value, label }));

export function WatchFilters({ value, onChange, compact, onCompact }: Props) {
  const stations = useStations().data ?? [];
  const select = (name: keyof Arrangement, label: string, data: { value: string; label: string }[]) => (
    <Select
      allowDeselect={false}
      size="xs"
      aria-label={label}
      data={data}
      value={value[name] ?? data[0]?.value}
      onChange={(picked) => onChange({ ...value, [name]: picked ?? undefined })}
    />
  );
  return (
    <Stack className="side-head" gap={6} py={8} role="search">
      <Group gap="xs" wrap="nowrap">
        <TextInput
          size="xs"
          flex={1}
          type="search"
          aria-label="Find a message"
          placeholder="Find by title, text, ship or author"
          value={value.words ?? ''}
          onChange={({ target }) => onChange({ ...value, words: target.value })}
        />
        <Checkbox size="xs" label="Compact" checked={compact} onChange={({ target }) => onCompact(target.checked)} />
      </Group>
      <Group gap={6} grow wrap="nowrap">
        {select('station', 'Filter by station', [
          { value: '', label: 'All stations' },
          ...stations.map(({ id, name }) => ({ value: id, label: name })),
        ])}
        {select('show', 'Show', options({ '': 'All kinds', trouble: 'Held up', ...KINDS }))}
        {select(
          'order',
          'Order',
          Object.entries(ORDERS).map(([order, [label]]) => ({ value: order, label })),
        )}
      </Group>
    </Stack>
  );
}
