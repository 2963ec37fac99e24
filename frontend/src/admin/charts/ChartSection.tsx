import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

export function ChartSection({
  title,
  intro,
  actions,
  children,
}: {
  title: string;
  intro: string;
  actions: ReactNode;
  children: ReactNode;
}) {
  return (
    <Stack component="section" gap="xs" mb="sm">
      <Group justify="space-between" align="flex-end" wrap="nowrap">
        <div>
          <Title order={2} fz="lg">
            {title}
          </Title>
          <Text c="dimmed">{intro}</Text>
        </div>
        <Group gap="xs" flex="none">
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}
