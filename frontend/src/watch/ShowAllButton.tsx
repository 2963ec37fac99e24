import { ActionIcon } from '@mantine/core';
import { IconArrowsMaximize } from '@tabler/icons-react';
import { useMap } from '../chart/context';
import { bringIntoView } from '../chart/view';
import type { Shape } from '../geo/figures';

export function ShowAllButton({ shapes, label = 'Show every message' }: { shapes: Shape[]; label?: string }) {
  const map = useMap();
  return (
    shapes.length > 0 && (
      <ActionIcon variant="default" aria-label={label} title={label} onClick={() => bringIntoView(map, shapes, true)}>
        <IconArrowsMaximize size={16} />
      </ActionIcon>
    )
  );
}
