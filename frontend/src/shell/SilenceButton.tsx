import { Button } from '@mantine/core';
import { lazy, Suspense, useState } from 'react';
import { useMay } from '../api/session';
import type { Station } from '../api/types';

const SilenceDialog = lazy(() => import('./SilenceDialog'));

export function SilenceButton({ station }: { station: Station }) {
  // The dialog does what the operator chose, even if a colleague has turned the switch meanwhile.
  const [seen, setSeen] = useState<Station>();
  const verb = station.health.silencedBy ? 'Resume' : 'Silence';
  return (
    useMay()('operator') && (
      <>
        <Button
          variant="default"
          size="compact-xs"
          aria-label={`${verb} ${station.name}`}
          onClick={() => setSeen(station)}
        >
          {verb}…
        </Button>
        <Suspense>{seen && <SilenceDialog station={seen} onClose={() => setSeen(undefined)} />}</Suspense>
      </>
    )
  );
}
