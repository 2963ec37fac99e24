import type { ReactNode } from 'react';
import type { DisplayVerdict } from '../api/types';
import { Facts } from '../ui/Facts';
import { leadingVerdict, SHOWS } from './displayWords';

/** One line on what a ship's screen will make of a message. The other receivers that were tried are a click away. */
export function Displays({ displays, children }: { displays: DisplayVerdict[]; children?: ReactNode }) {
  const first = leadingVerdict(displays);
  if (!first) return <div className="muted">No ship's display has been tried with this kind of message.</div>;
  const [words, tone] = SHOWS[first.shows];
  return (
    <div className="note displays" data-tone={tone}>
      <div>
        <strong>
          {first.display} {words}.
        </strong>{' '}
        {first.shows !== 'right' && first.detail}
      </div>
      {children}
      <details>
        <summary>All receivers that were tried</summary>
        <Facts
          facts={displays.map(({ display, version, shows, detail }) => [
            display,
            `It ${SHOWS[shows][0]} (${version}). ${detail}`,
          ])}
        />
      </details>
    </div>
  );
}
