import { Button, CloseButton, Group, Input, Stack, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useField, useForm } from './context';
import { asList } from './json';

interface Props {
  pointer: string;
  label: string;
  /** What one item is called. */
  noun: string;
  max?: number;
  blank: () => unknown;
  onAdd?: (pointer: string) => void;
  children: (pointer: string) => ReactNode;
}

export function ListField({ pointer, label, noun, max = Infinity, blank, onAdd, children }: Props) {
  const { chart } = useForm();
  const { value, set, error } = useField(pointer, true);
  const items = asList(value);

  function remove(index: number) {
    chart?.pick(undefined);
    set(items.length > 1 ? items.toSpliced(index, 1) : undefined);
  }

  function add() {
    set([...items, blank()]);
    onAdd?.(`${pointer}/${items.length}`);
  }

  return (
    <Stack gap={6} role="group" aria-label={label} className="wide">
      {items.map((_, i) => (
        <div key={i} className="item-card" role="group" aria-label={`${noun} ${i + 1}`}>
          <Group justify="space-between">
            <Text size="xs" fw={600}>
              {noun} {i + 1}
            </Text>
            <CloseButton
              size="sm"
              aria-label={`Remove ${noun.toLowerCase()} ${i + 1}`}
              title="Remove"
              onClick={() => remove(i)}
            />
          </Group>
          {children(`${pointer}/${i}`)}
          <OwnFaults pointer={`${pointer}/${i}`} />
        </div>
      ))}
      {error && <Input.Error>{error}</Input.Error>}
      {items.length < max && (
        <div>
          <Button variant="default" size="compact-sm" leftSection={<IconPlus size={14} />} onClick={add}>
            Add {noun.toLowerCase()}
          </Button>
        </div>
      )}
    </Stack>
  );
}

/** Faults of a group as a whole, which none of its fields shows. */
export function OwnFaults({ pointer }: { pointer: string }) {
  const { error } = useField(pointer, true);
  return error && <Input.Error mt={4}>{error}</Input.Error>;
}
