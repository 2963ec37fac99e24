import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Link } from 'wouter';
import { answer, api } from '../api/client';
import type { Site } from '../api/types';
import { OutcomeAgo, NextTransmission } from '../messages/Timing';
import { useNow } from '../time/clock';
import { Ago } from '../time/Relative';
import { SimulatedTag, Tag } from '../ui/Tag';
import { isFresh, newestOf } from './readings';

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

function SiteStatus({ site }: { site: Site }) {
  const now = useNow();
  const { id, lastBroadcastAt } = site;
  const last = useQuery({
    // Not asked again at every event: there may be hundreds of sites.
    queryKey: ['site-outcome', id, lastBroadcastAt],
    queryFn: () =>
      answer(api.GET('/api/v1/sites/{id}/transmissions', { params: { path: { id }, query: { limit: 1 } } })),
    refetchInterval: ({ state }) => (state.data?.items[0]?.outcome === 'written' ? 2000 : 30_000),
    placeholderData: keepPreviousData,
  }).data;
  const newest = newestOf(site);
  const fresh = site.latest.some((reading) => isFresh(reading, site, now));
  return (
    <>
      <span className="row-line">
        <strong className="row-title">{site.name}</strong>
        <span>
          {site.simulated && <SimulatedTag />}{' '}
          {fresh ? (
            <Tag tone="info">Fresh</Tag>
          ) : !newest && site.withheld.length === 0 ? (
            <Tag tone="plain">Waiting for a reading</Tag>
          ) : (
            <Tag tone="bad">No fresh readings</Tag>
          )}
        </span>
      </span>
      <span className="muted">
        {newest ? (
          <>
            Measured <Ago time={newest} />
          </>
        ) : (
          'No readings yet'
        )}
      </span>
      <span className="row-line">
        {last ? <OutcomeAgo last={last.items[0]} /> : <span />}
        {site.nextBroadcastAt ? (
          <NextTransmission at={site.nextBroadcastAt} stations={site.stations} />
        ) : (
          <span>silent</span>
        )}
      </span>
    </>
  );
}
