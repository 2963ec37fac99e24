import { Box, Button, Group, Stack, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { faultsOf } from '../api/client';
import { Chart } from '../chart/Chart';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { InView } from '../chart/view';
import { FormContext, useDoc, type Picking } from '../form/context';
import { valueAt, type Doc } from '../form/json';
import { figuresOf, type Shape } from '../geo/figures';
import { HeardMarkLayer } from '../marks/HeardMarkLayer';
import { VesselLayer } from '../traffic/VesselLayer';
import { Failure } from '../ui/Note';
import { ShoreLayer } from '../watch/ShoreLayer';
import { ShowAllButton } from '../watch/ShowAllButton';
import { DrawingLayer } from './DrawingLayer';

interface Props {
  title: string;
  initial: Doc;
  /** The member that holds what is drawn. */
  drawn: string;
  firstPicking?: Picking;
  itemsOf: (doc: Doc) => ChartItem[];
  save: (doc: Doc) => Promise<unknown>;
  /** The page that it returns to. */
  back: string;
  children: ReactNode;
}

/** A form beside a chart, for what has a place and is not a message. */
export function ChartForm({ title, initial, drawn, firstPicking, itemsOf, save, back, children }: Props) {
  const [, navigate] = useLocation();
  const { doc, set } = useDoc(initial);
  const [picking, pick] = useState(firstPicking);
  const [shown, show] = useState<Shape[]>([]);
  const saving = useMutation({ mutationFn: save, onSuccess: () => navigate(back) });
  const value = valueAt(doc, drawn);
  const figures = useMemo(() => figuresOf(value, drawn), [value, drawn]);
  const items = useMemo(() => itemsOf(doc), [itemsOf, doc]);
  const shapes = items.flatMap((item) => item.shapes);
  return (
    <FormContext value={{ doc, set, faults: faultsOf(saving.error), chart: { picking, pick, show } }}>
      <div className="split">
        <Box className="side" w={440}>
          <Title className="side-head" order={1} size="h2" fz="lg">
            {title}
          </Title>
          <Stack className="side-body" gap="sm">
            {children}
          </Stack>
          <Stack className="side-foot" gap="xs">
            <Box mah={120} style={{ overflow: 'auto' }} hidden={!saving.error}>
              <Failure error={saving.error} />
            </Box>
            <Group justify="flex-end" gap="xs">
              <Button component={Link} href={back} variant="default">
                Back
              </Button>
              <Button loading={saving.isPending} onClick={() => saving.mutate(doc)}>
                Save
              </Button>
            </Group>
          </Stack>
        </Box>
        <Chart buttons={<ShowAllButton label="Zoom to the shape" shapes={shapes} />}>
          <ShoreLayer />
          <VesselLayer />
          <HeardMarkLayer />
          <ShapeLayer items={items} />
          <InView shapes={shapes} when="opened" />
          <InView shapes={shown} when={shown} />
          <DrawingLayer figures={figures} />
        </Chart>
      </div>
    </FormContext>
  );
}
