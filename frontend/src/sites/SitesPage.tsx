import { Box, Tabs, Text } from '@mantine/core';
import { Link, useParams } from 'wouter';
import { usePages } from '../api/cache';
import { answer, api } from '../api/client';
import { useSites, useStationName } from '../api/queries';
import { useMay } from '../api/session';
import type { Site } from '../api/types';
import { formatPosition } from '../geo/position';
import { NextTransmission } from '../messages/Timing';
import { Transmissions } from '../messages/Transmissions';

import { formatDuration } from '../time/time';
import { DialogButton } from '../ui/Dialog';
import { Loaded } from '../ui/Loaded';
import { Note } from '../ui/Note';
import { Empty, Page } from '../ui/Page';
import { ObservationDialog } from './ObservationDialog';
import { ReadingCards } from './ReadingCards';
import { SiteList } from './SiteList';

export default function SitesPage() {
  const { id } = useParams();
  const may = useMay();
  return (
    <Loaded query={useSites()}>
      {(sites) => {
        if (sites.length === 0) {
          return (
            <Page
              title="Sites"
              intro="Places where weather and tide are measured, and broadcast for as long as the readings are fresh."
            >
              <div className="card">
                <Empty>
                  No sites yet. {may('admin') ? <Link href="/admin/sites">Add one.</Link> : 'An admin can add one.'}
                </Empty>
              </div>
            </Page>
          );
        }
        const site = id ? sites.find((other) => other.id === id) : sites[0];
        return (
          <div className="split">
            <Box className="side" w={350} style={{ overflowY: 'auto' }}>
              <SiteList sites={sites} selected={site?.id} />
            </Box>
            <div className="beside">
              {site ? <SiteDetail key={site.id} site={site} /> : <Page title="No such site" />}
            </div>
          </div>
        );
      }}
    </Loaded>
  );
}

function SiteDetail({ site }: { site: Site }) {
  const may = useMay();
  const stationName = useStationName();
  const from = site.stations.map(stationName).join(', ') || 'no station';
  return (
    <Page
      title={site.name}
      intro={`${formatPosition(site.position)}. Sent from ${from}; a reading older than ${formatDuration(site.maxAge)} is left out.`}
      actions={
        may('operator') && (
          <DialogButton
            label="Enter readings"
            look="primary"
            dialog={(close) => <ObservationDialog site={site} onClose={close} />}
          />
        )
      }
    >
      {site.warnings.map((warning) => (
        <Note key={warning} tone="warn">
          {warning}
        </Note>
      ))}
      {site.feedStatus.map(
        ({ name, failure }) =>
          failure && (
            <Note key={name} tone="warn">
              Feed {name}: {failure}
            </Note>
          ),
      )}
      <Tabs defaultValue="readings" keepMounted={false}>
        <Box pos="relative">
          <Tabs.List mb="sm">
            <Tabs.Tab value="readings">Readings and the last 24 hours</Tabs.Tab>
            <Tabs.Tab value="transmissions">Transmissions</Tabs.Tab>
          </Tabs.List>
          <Text pos="absolute" top={6} right={0}>
            {site.nextBroadcastAt ? (
              <>
                Broadcast: <NextTransmission at={site.nextBroadcastAt} stations={site.stations} />
              </>
            ) : (
              'No broadcast is due'
            )}
          </Text>
        </Box>
        <Tabs.Panel value="readings">
          <ReadingCards site={site} />
        </Tabs.Panel>
        <Tabs.Panel value="transmissions">
          <SiteTransmissions id={site.id} />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}

function SiteTransmissions({ id }: { id: string }) {
  const transmissions = usePages(['transmission', 'site', id], (cursor) =>
    answer(api.GET('/api/v1/sites/{id}/transmissions', { params: { path: { id }, query: { cursor, limit: 30 } } })),
  );
  return <Transmissions query={transmissions} />;
}
