import { CloseButton } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'wouter';
import { useAlarmSound } from '../alarms/active';
import { answer, api } from '../api/client';
import { Ago } from '../time/Relative';
import { SimulatedTag, Tag } from '../ui/Tag';
import { Decision } from './Decision';
import { shipOf, STATUSES, useProposals } from './zones';

/** The text that has waited longest for a decision, and what became of the one that was last sent from this screen. */
export function ZoneBanner() {
  const all = useProposals();
  const [sent, setSent] = useState<number>();
  const event = all.find(({ simulated }) => !simulated) ?? all[0];
  useAlarmSound(event !== undefined);
  // The outcome stands above, so that the next proposal does not appear under a second click.
  return (
    <>
      {sent !== undefined && <Outcome id={sent} onClose={() => setSent(undefined)} />}
      {event && (
        <div key={event.id} className="banner" data-tone="warn">
          {event.simulated && <SimulatedTag />}
          <span role="alert" className="banner-text" title={event.text}>
            <strong>
              {shipOf(event)} {event.inside ? 'is in' : 'is about to enter'} {event.zoneName} at {event.speedKn} kn.
            </strong>{' '}
            Proposed: “{event.text}”
          </span>
          <span className="nowrap">
            <Ago time={event.at} />
          </span>
          {all.length > 1 && (
            <Link href="/zones" className="nowrap">
              {all.length - 1} more
            </Link>
          )}
          <Decision event={event} onSent={setSent} />
        </div>
      )}
    </>
  );
}

function Outcome({ id, onClose }: { id: number; onClose: () => void }) {
  const event = useQuery({
    queryKey: ['zone-event', id],
    queryFn: () => answer(api.GET('/api/v1/zone-events/{id}', { params: { path: { id } } })),
  }).data;
  const [tone, words] = event ? STATUSES[event.status] : STATUSES.queued;
  return (
    <div className="banner" data-tone={tone} role="status">
      {event?.simulated && <SimulatedTag />}
      <span className="banner-text">
        Text to {event && shipOf(event)}: <Tag tone={tone}>{words}</Tag> {event?.detail}
      </span>
      <CloseButton size="sm" aria-label="Close this line" onClick={onClose} />
    </div>
  );
}
