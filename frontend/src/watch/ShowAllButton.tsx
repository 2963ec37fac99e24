import { ActionIcon } from '@mantine/core';
import { IconArrowsMaximize } from '@tabler/icons-react';
import { useMap } from '../chart/context';
import { bringIntoView } from '../chart/view';
import type { Shape } from '../geo/figures';

const LABEL = 'Show every message';

export function ShowAllButton({ shapes }: { shapes: Shape[] }) {
  const map = useMap();
  return (
    shapes.length > 0 && (
      <ActionIcon variant="default" aria-label={LABEL} title={LABEL} onClick={() => bringIntoView(map, shapes, true)}>
        <IconArrowsMaximize size={16} />
      </ActionIcon>
    )
  );
}
