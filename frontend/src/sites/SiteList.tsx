import { Link } from 'wouter';
import type { Site } from '../api/types';
import { useNow } from '../time/clock';
import { Ago, Countdown } from '../time/Relative';
import { SimulatedTag, Tag } from '../ui/Tag';
import { isFresh } from './readings';

export function SiteList({ sites, selected }: { sites: Site[]; selected?: string }) {
  return (
    <ul className="rows" aria-label="Sites">
      {sites.map((site) => (
        <li key={site.id} data-selected={site.id === selected ? '' : undefined}>
          <Link href={`/sites/${site.id}`} className="row" aria-current={site.id === selected ? 'page' : undefined}>
            <SiteStatus site={site} />
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** The two lines of a site in a list. */
function SiteStatus({ site }: { site: Site }) {
  const now = useNow();
  const newest = site.latest
    .map((reading) => reading.observedAt)
    .sort()
    .at(-1);
  const fresh = site.latest.some((reading) => isFresh(reading, site, now));
  return (
    <>
      <span className="row-line">
        <strong className="row-title">{site.name}</strong>
        <span>
          {site.simulated && <SimulatedTag />}{' '}
          {fresh ? <Tag tone="info">Fresh</Tag> : <Tag tone="bad">No fresh readings</Tag>}
        </span>
      </span>
      <span className="row-line">
        <span className="muted">
          {newest ? (
            <>
              Read <Ago time={newest} />
            </>
          ) : (
            'Never read'
          )}
        </span>
        <span>
          {site.nextBroadcastAt ? (
            <>
              next <Countdown time={site.nextBroadcastAt} />
            </>
          ) : (
            'silent'
          )}
        </span>
      </span>
    </>
  );
}
