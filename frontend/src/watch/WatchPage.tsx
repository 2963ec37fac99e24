import { Tabs, VisuallyHidden } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useCallback, useDeferredValue, useMemo, useState } from 'react';
import { useSearchParams } from 'wouter';
import { useMessages } from '../api/messageLists';
import { LIVE_STATES, useSites } from '../api/queries';
import { Chart } from '../chart/Chart';
import { ShapeLayer } from '../chart/ShapeLayer';
import { InView, KeptView } from '../chart/view';
import { HeardMarkLayer } from '../marks/HeardMarkLayer';
import { chartItemOf } from '../messages/chartItem';
import { VesselLayer } from '../traffic/VesselLayer';
import { SiteList } from '../sites/SiteList';
import { Loaded } from '../ui/Loaded';
import { Note } from '../ui/Note';
import { Empty } from '../ui/Page';
import { ZoneLayer } from '../zones/ZoneLayer';
import { arranged, type Arrangement } from './arrangement';
import { FindPlace } from './FindPlace';
import { MessageList } from './MessageList';
import { ShowAllButton } from './ShowAllButton';
import { ShoreLayer } from './ShoreLayer';
import { WatchFilters } from './WatchFilters';

export default function WatchPage() {
  const [params, setParams] = useSearchParams();
  const selected = params.get('message') ?? undefined;
  const select = useCallback((id?: string) => setParams(id ? { message: id } : {}, { replace: true }), [setParams]);
  const live = useMessages(LIVE_STATES, true);
  const drafts = useMessages(['draft']);
  const sites = useSites().data ?? [];
  const [chosenTab, setTab] = useState<string | null>(null);
  const tab = chosenTab ?? (drafts.data?.some(({ id }) => id === selected) ? 'drafts' : 'live');

  const [arrangement, arrange] = useState<Arrangement>({ station: params.get('station') ?? undefined });
  const [compact, setCompact] = useLocalStorage({
    key: 'shorecast.compact',
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  const settled = useDeferredValue(arrangement);
  const shown = useMemo(() => arranged(live.data ?? [], settled), [live.data, settled]);
  const hidden = (live.data?.length ?? 0) - shown.length;

  const items = useMemo(
    () =>
      [...shown, ...(tab === 'drafts' ? (drafts.data ?? []) : [])].map((message) =>
        message.id === selected ? { ...chartItemOf(message), selected: true } : chartItemOf(message),
      ),
    [shown, drafts.data, tab, selected],
  );
  const focus = items.find((item) => item.selected);

  return (
    <div className="split">
      <Chart buttons={<ShowAllButton shapes={items.flatMap((item) => item.shapes)} />}>
        <KeptView />
        <FindPlace />
        <ShoreLayer />
        <ZoneLayer />
        <HeardMarkLayer />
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
        {tab === 'live' && (
          <WatchFilters value={arrangement} onChange={arrange} compact={compact} onCompact={setCompact} />
        )}
        <Tabs.Panel value="live" className="side-body" p={0}>
          {hidden > 0 && <Note tone="info">The filter hides {hidden}, in the list and on the chart.</Note>}
          <Loaded query={live}>
            {(all) =>
              all.length === 0 ? (
                <Empty>No message is in force or coming.</Empty>
              ) : (
                <MessageList messages={shown} selected={selected} onSelect={select} compact={compact} />
              )
            }
          </Loaded>
          {sites.length > 0 && (
            <>
              <h2 className="eyebrow rows-title">Weather and tide</h2>
              <SiteList sites={sites} />
            </>
          )}
        </Tabs.Panel>
        <Tabs.Panel value="drafts" className="side-body" p={0}>
          <Loaded query={drafts}>
            {(all) =>
              all.length === 0 ? (
                <Empty>No drafts.</Empty>
              ) : (
                <MessageList messages={all} selected={selected} onSelect={select} />
              )
            }
          </Loaded>
        </Tabs.Panel>
      </Tabs>
    </div>
  );
}
