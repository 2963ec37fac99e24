import { Box, Stack, Text, Textarea, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { answer, api } from '../api/client';
import { Chart } from '../chart/Chart';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { InView } from '../chart/view';
import { asText } from '../form/json';
import { shapesOf } from '../geo/figures';
import { Loaded } from '../ui/Loaded';
import { Empty } from '../ui/Page';
import { Explained, type Explanation } from './Explained';

/** More would make the page slow; all are still drawn. */
const MOST_SHOWN = 100;

const itemOf = ({ line, position, message }: Explanation, i: number): ChartItem => ({
  id: String(i),
  ink: position ? 'site' : 'received',
  label: asText(message?.shipname ?? message?.name) || `Line ${line}`,
  shapes: position ? [{ shape: 'point', center: position }] : shapesOf(message?.content),
});

export default function DecoderPage() {
  const [typed, setTyped] = useState('');
  const [sentences] = useDebouncedValue(typed, 250);
  const query = useQuery({
    queryKey: ['decode', sentences],
    queryFn: async () => (await answer(api.POST('/api/v1/decode', { body: { sentences } }))).items,
    gcTime: 0,
  });
  const items = useMemo(() => (query.data ?? []).map(itemOf), [query.data]);
  return (
    <div className="split">
      <Box className="side" w={560}>
        <Stack className="side-head" gap="xs">
          <Title order={1}>Decoder</Title>
          <Textarea
            label="Sentences"
            description="VDM, VDO, BBM, ABM, ABK, TSA or ALR, one a line. Nothing is sent or stored."
            classNames={{ input: 'wire' }}
            rows={5}
            spellCheck={false}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Stack>
        <Stack className="side-body" gap="sm" tabIndex={0} role="region" aria-label="Explanation">
          <Loaded query={query}>
            {(all) => (
              <>
                {all.length === 0 && <Empty>Paste sentences to see what they say.</Empty>}
                {all.slice(0, MOST_SHOWN).map((item, i) => (
                  <Explained key={i} item={item} />
                ))}
                {all.length > MOST_SHOWN && (
                  <Text c="dimmed">{all.length - MOST_SHOWN} more are drawn, but not listed.</Text>
                )}
              </>
            )}
          </Loaded>
        </Stack>
      </Box>
      <Chart>
        <ShapeLayer items={items} />
        <InView shapes={items.flatMap((item) => item.shapes)} when={items} />
      </Chart>
    </div>
  );
}
