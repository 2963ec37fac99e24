import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { answer, api } from '../api/client';
import { useMay } from '../api/session';
import { toast } from '../ui/toast';
import { shipOf, type ZoneEvent } from './zones';

export function Decision({ event, onSent }: { event: ZoneEvent; onSent?: (id: number) => void }) {
  const decide = useMutation({
    mutationFn: async (decision: 'send' | 'dismiss') => {
      await answer(api.POST(`/api/v1/zone-events/{id}/${decision}`, { params: { path: { id: event.id } } }));
      if (decision === 'send') onSent?.(event.id);
    },
    onError: (error) => toast(error.message, 'bad'),
  });
  const look = { size: 'compact-sm', flex: 'none', disabled: decide.isPending };
  if (!useMay()('operator') || event.status !== 'proposed') return null;
  return (
    <>
      <Button {...look} aria-label={`Send the text to ${shipOf(event)}`} onClick={() => decide.mutate('send')}>
        Send the text
      </Button>{' '}
      <Button
        {...look}
        variant="default"
        aria-label={`Dismiss ${shipOf(event)}`}
        onClick={() => decide.mutate('dismiss')}
      >
        Dismiss
      </Button>
    </>
  );
}
