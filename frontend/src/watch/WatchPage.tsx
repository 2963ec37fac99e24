import { Tabs, VisuallyHidden } from '@mantine/core';
import { useMemo, useState } from 'react';
import { useSearchParams } from 'wouter';
import { LIVE_STATES, useMessages, useSites } from '../api/queries';
import type { Message } from '../api/types';
import { Chart } from '../chart/Chart';
import { ShapeLayer } from '../chart/ShapeLayer';
import { InView, KeptView } from '../chart/view';
import { chartItemOf } from '../messages/chartItem';
import { VesselLayer } from '../traffic/VesselLayer';
import { SiteList } from '../sites/SiteList';
import { Loaded } from '../ui/Loaded';
import { Empty } from '../ui/Page';
import { MessageRow } from './MessageRow';
import { ShowAllButton } from './ShowAllButton';
import { ShoreLayer } from './ShoreLayer';

export default function WatchPage() {
  const [params, setParams] = useSearchParams();
  const selected = params.get('message') ?? undefined;
  const select = (id?: string) => setParams(id ? { message: id } : {}, { replace: true });
  const live = useMessages(LIVE_STATES, true);
  const drafts = useMessages(['draft']);
  const sites = useSites().data ?? [];
  const [chosenTab, setTab] = useState<string | null>(null);
  const tab = chosenTab ?? (drafts.data?.some(({ id }) => id === selected) ? 'drafts' : 'live');

  const items = useMemo(
    () =>
      [...(live.data ?? []), ...(tab === 'drafts' ? (drafts.data ?? []) : [])].map((message) => ({
        ...chartItemOf(message),
        selected: message.id === selected,
      })),
    [live.data, drafts.data, tab, selected],
  );
  const focus = items.find((item) => item.selected);

  const rows = (messages: Message[], empty: string) =>
    messages.length === 0 ? (
      <Empty>{empty}</Empty>
    ) : (
      <ul className="rows" aria-label="Messages">
        {messages
          .toSorted((a, b) => LIVE_STATES.indexOf(a.state) - LIVE_STATES.indexOf(b.state))
          .map((message) => (
            <MessageRow key={message.id} message={message} selected={message.id === selected} onSelect={select} />
          ))}
      </ul>
    );

  return (
    <div className="split">
      <Chart buttons={<ShowAllButton shapes={items.flatMap((item) => item.shapes)} />}>
        <KeptView />
        <ShoreLayer />
        <VesselLayer />
        <ShapeLayer items={items} onSelect={select} />
        <InView shapes={focus?.shapes ?? []} when={focus?.id} closeUp={false} />
      </Chart>
      <Tabs className="side" w={440} value={tab} onChange={setTab} keepMounted={false}>
        <VisuallyHidden component="h1">Watch</VisuallyHidden>
        <Tabs.List>
          <Tabs.Tab value="live">In force and coming ({live.data?.length ?? '…'})</Tabs.Tab>
          <Tabs.Tab value="drafts">Drafts ({drafts.data?.length ?? '…'})</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="live" className="side-body" p={0}>
          <Loaded query={live}>{(messages) => rows(messages, 'No message is in force or coming.')}</Loaded>
          {sites.length > 0 && (
            <>
              <h2 className="eyebrow rows-title">Weather and tide</h2>
              <SiteList sites={sites} />
            </>
          )}
        </Tabs.Panel>
        <Tabs.Panel value="drafts" className="side-body" p={0}>
          <Loaded query={drafts}>{(messages) => rows(messages, 'No drafts.')}</Loaded>
        </Tabs.Panel>
      </Tabs>
    </div>
  );
}
