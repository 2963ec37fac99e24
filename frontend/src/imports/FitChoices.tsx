import { Button, Group, Stack, Text } from '@mantine/core';
import { useMemo } from 'react';
import type { ApiError } from '../api/client';
import { Z } from '../chart/context';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { useForm } from '../form/context';
import { NumberField } from '../form/fields';
import { asDoc, asList, asNumber, asText, type Doc } from '../form/json';
import { formatDistance } from '../geo/distance';
import { shapesOf } from '../geo/figures';
import { Section } from '../ui/Page';
import { createStore } from '../ui/store';
import './imports.css';

/** The way out that the pointer or the focus is on, and that the chart shows. */
const pointedAt = createStore(0);

export const waysOutOf = (refusal?: ApiError): Doc[] => asList(refusal?.problem.waysOut).map(asDoc);

function useShown(ways: Doc[]): Doc | undefined {
  return ways[pointedAt.useValue()] ?? ways[0];
}

function nameOf({ fit, parts, toleranceM, asReceived }: Doc, ways: Doc[]): string {
  const corners = shapesOf(asReceived).map((shape) => (shape.shape === 'polygon' ? shape.points.length : 0));
  const isSmallest = ways.filter((way) => way.fit === fit).length > 1 && ways[0]?.toleranceM === toleranceM;
  if (fit === 'simplify') return isSmallest ? `Simplify to ${Math.max(...corners)} corners` : 'Simplify';
  return `${toleranceM === undefined ? 'Split' : 'Thin and split'} into ${asText(parts)} parts`;
}

/** The ways out of a refusal for size, one click each, and the way that was taken. */
export function FitChoices({ refusal, current }: { refusal?: ApiError; current: boolean }) {
  const { doc, set } = useForm();
  const ways = waysOutOf(refusal);
  const shown = useShown(ways);
  const fitted = doc.fit === 'simplify' || doc.fit === 'split';

  function take({ fit, toleranceM }: Doc) {
    set('/fit', fit);
    set('/toleranceM', toleranceM);
  }

  return (
    <>
      {fitted && (
        <Section title={doc.fit === 'split' ? 'Split to fit' : 'Simplified to fit'}>
          <Group gap="xs" align="flex-end" wrap="nowrap">
            {(doc.fit === 'split' ||
              doc.toleranceM !== undefined ||
              shapesOf(doc.content).some(({ shape }) => shape === 'polyline')) && (
              <NumberField pointer="/toleranceM" label="Tolerance" unit="m" placeholder="None" />
            )}
            <Button variant="default" flex="none" onClick={() => take({})}>
              Choose again
            </Button>
          </Group>
        </Section>
      )}
      {ways.length > 0 && (
        <Section title="Too long. Ways to make it fit">
          <Stack gap={6}>
            {ways.map((way, i) => (
              <button
                key={i}
                type="button"
                className="way-out"
                disabled={!current}
                data-shown={way === shown ? '' : undefined}
                onMouseEnter={() => pointedAt.set(i)}
                onFocus={() => pointedAt.set(i)}
                onClick={() => take(way)}
              >
                <strong>{nameOf(way, ways)}</strong>
                <Text span c="dimmed">
                  {asText(way.slots)} slots, at most {formatDistance(Math.ceil(asNumber(way.maxErrorM) ?? 0))} off
                </Text>
              </button>
            ))}
          </Stack>
        </Section>
      )}
    </>
  );
}

/** What ships would get by the way out that is pointed at. */
export function WayOutLayer({ refusal }: { refusal?: ApiError }) {
  const received = useShown(waysOutOf(refusal))?.asReceived;
  const items = useMemo<ChartItem[]>(
    () => [{ id: 'way-out', ink: 'received', dashed: true, hollow: true, shapes: shapesOf(received) }],
    [received],
  );
  return <ShapeLayer items={items} zIndex={Z.overlay} />;
}
