import { Tabs } from '@mantine/core';
import { useSearchParams } from 'wouter';
import { Page } from '../ui/Page';
import { ChannelLoad } from './ChannelLoad';
import { ReceivedList } from './ReceivedList';
import { VesselList } from './VesselList';

const TABS = [
  { value: 'vessels', title: 'Vessels', content: <VesselList /> },
  { value: 'received', title: 'Received messages', content: <ReceivedList /> },
  { value: 'load', title: 'Channel load', content: <ChannelLoad /> },
];

export default function TrafficPage() {
  const [params, setParams] = useSearchParams();
  const tab = TABS.find(({ value }) => value === params.get('tab'))?.value ?? 'vessels';
  return (
    <Page title="Traffic" intro="What the stations hear.">
      <Tabs value={tab} onChange={(chosen) => setParams({ tab: chosen ?? tab }, { replace: true })} keepMounted={false}>
        <Tabs.List>
          {TABS.map(({ value, title }) => (
            <Tabs.Tab key={value} value={value}>
              {title}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {TABS.map(({ value, content }) => (
          <Tabs.Panel key={value} value={value} pt="sm">
            {content}
          </Tabs.Panel>
        ))}
      </Tabs>
    </Page>
  );
}
