import { Button, Checkbox, Stack } from '@mantine/core';
import { useState } from 'react';
import { Warnings } from '../ui/Note';
import { Section } from '../ui/Page';
import { Tag } from '../ui/Tag';
import type { Choice } from './choices';

interface Props {
  title: string;
  choices: Choice[];
  chosen: Choice[];
  onToggle: (choice: Choice) => void;
}

const PAGE = 100;

export function ChoiceList({ title, choices, chosen, onToggle }: Props) {
  const [count, setCount] = useState(PAGE);
  // One that was picked on the chart is listed wherever it stands.
  const listed = choices.filter((choice, i) => i < count || chosen.includes(choice));
  return (
    <Section title={`${title} (${choices.length})`}>
      <Stack gap="xs" mt={6}>
        {listed.map((choice) => (
          <Stack key={choice.id} gap={4}>
            <Checkbox
              label={
                <>
                  {choice.name} {choice.doubts.length > 0 && <Tag tone="warn">Needs a look</Tag>}
                </>
              }
              description={choice.about}
              checked={chosen.includes(choice)}
              onChange={() => onToggle(choice)}
            />
            {chosen.includes(choice) && <Warnings warnings={choice.doubts} />}
          </Stack>
        ))}
        {choices.length > count && (
          <Button variant="default" size="compact-sm" onClick={() => setCount(count + PAGE)}>
            Show more
          </Button>
        )}
      </Stack>
    </Section>
  );
}
