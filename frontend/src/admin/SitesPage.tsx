import { Link } from 'wouter';
import { answer, api, byId } from '../api/client';
import { useMessageTypes, useSites, useStationName } from '../api/queries';
import type { Site } from '../api/types';
import { formatPosition } from '../geo/position';
import { Ago } from '../time/Relative';
import { formatDuration } from '../time/time';
import { DataTable } from '../ui/DataTable';
import { DeleteButton, DialogButton } from '../ui/Dialog';
import { Page } from '../ui/Page';
import { Tag } from '../ui/Tag';
import { SiteDialog } from './SiteDialog';

const actions = (site: Site) => (
  <>
    <DialogButton
      label="Edit"
      of={site.name}
      look="row"
      dialog={(close) => <SiteDialog site={site} onClose={close} />}
    />
    <DeleteButton name={site.name} action={() => answer(api.DELETE('/api/v1/sites/{id}', byId(site.id)))}>
      Its broadcasts stop and its readings are deleted. What it has sent stays on record.
    </DeleteButton>
  </>
);

const feeds = (site: Site) =>
  site.feedStatus.map(({ name, failure, lastReadAt }) => (
    <div key={name}>
      {name}{' '}
      {failure ? (
        <Tag tone="warn">Failing</Tag>
      ) : lastReadAt ? (
        <>
          read <Ago time={lastReadAt} />
        </>
      ) : (
        'not read yet'
      )}
    </div>
  ));

export default function SitesPage() {
  const stationName = useStationName();
  const types = useMessageTypes().data;
  const broadcasts = (site: Site) =>
    site.broadcasts.map(({ type, edition, every }) => (
      <div key={type + edition}>
        {types?.find((info) => info.type === type)?.title ?? type} every {formatDuration(every)}
      </div>
    ));
  return (
    <Page
      title="Sites"
      intro="Places where weather and tide are measured, and what is broadcast for each."
      actions={<DialogButton label="Add site" look="primary" dialog={(close) => <SiteDialog onClose={close} />} />}
    >
      <DataTable
        label="Sites"
        query={useSites()}
        rowKey={(site) => site.id}
        empty="No sites."
        columns={[
          { title: 'Site', cell: (site) => <Link href={`/sites/${site.id}`}>{site.name}</Link> },
          { title: 'Position', cell: (site) => formatPosition(site.position) },
          { title: 'Sent from', cell: (site) => site.stations.map(stationName).join(', ') || 'No station' },
          { title: 'Broadcasts', cell: broadcasts },
          { title: 'Feeds', cell: feeds },
          { title: 'Actions', actions: true, cell: actions },
        ]}
      />
    </Page>
  );
}
