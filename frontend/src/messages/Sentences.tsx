import { Stack, Text } from '@mantine/core';
import type { Preview } from '../api/types';

export const Wire = ({ lines }: { lines: string[] }) => <pre className="wire boxed">{lines.join('\n')}</pre>;

export function Sentences({ parts }: { parts: Preview['parts'] }) {
  return (
    <Stack>
      {parts.map((part, i) => (
        <Stack key={i} gap={4}>
          <Text fw={600}>
            Part {i + 1} of {parts.length}: {part.dac !== undefined && `DAC ${part.dac}, FI ${part.fi ?? ''}, `}
            {part.bits} bits in {part.slots} {part.slots === 1 ? 'slot' : 'slots'}
          </Text>
          <Text c="dimmed" size="xs">
            To the transponder
          </Text>
          <Wire lines={part.sentences.request} />
          <Text c="dimmed" size="xs">
            As a ship receives it
          </Text>
          <Wire lines={part.sentences.vdm} />
        </Stack>
      ))}
    </Stack>
  );
}
