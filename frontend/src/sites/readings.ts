import { useMessageType } from '../api/queries';
import type { Reading, Site } from '../api/types';
import { capitalise, inWords } from '../form/faults';
import { asText } from '../form/json';
import { codesOf, type Code, type Schema } from '../form/schema';
import { withUnit } from '../messages/describe';
import { millis, parseDuration } from '../time/time';

/** What a site measures, in met/hydro's order: that message's fields, less those of the site itself, and air gap. */
export function useObservationSchema(): Schema {
  const metHydro: Schema = useMessageType('met-hydro')?.schema ?? {};
  const fields = Object.entries(metHydro.properties ?? {}).filter(
    ([name]) => !['type', 'position', 'positionAccurate'].includes(name),
  );
  return {
    required: ['observedAt'],
    properties: { ...Object.fromEntries(fields), airGapM: { title: 'Air gap', type: 'number', 'x-unit': 'm' } },
  };
}

/** The readings that an instrument gives as a number with a unit. */
export function useMeasurands(): Code[] {
  return Object.entries(useObservationSchema().properties ?? {})
    .filter(([name, field]) => field['x-unit'] !== undefined && name !== 'seaStateBeaufort')
    .map(([name, field]) => ({ value: name, title: field.title ?? name }));
}

export const titleOf = (field: string, schema: Schema): string =>
  schema.properties?.[field]?.title ?? capitalise(inWords(field));

export function valueOf({ field, value, unit, datum }: Reading, schema: Schema): string {
  const own = schema.properties?.[field] ?? {};
  const named = codesOf(own)?.find((code) => code.value === value)?.title;
  if (named !== undefined || typeof value !== 'number')
    return named ?? (typeof value === 'boolean' ? (value ? 'Yes' : 'No') : asText(value));
  return withUnit(Number(value.toFixed(2)), own['x-unit'] ?? unit) + (datum ? ` on ${datum}` : '');
}

export function inOrder(readings: Reading[], schema: Schema): Reading[] {
  const order = Object.keys(schema.properties ?? {});
  return readings.toSorted((a, b) => order.indexOf(a.field) - order.indexOf(b.field));
}

/** A reading also grows too old between two answers of the server. */
export const isFresh = (reading: Reading, site: Site, now: number): boolean =>
  reading.fresh && now - millis(reading.observedAt) <= (parseDuration(site.maxAge) ?? 0);

export const newestOf = (site: Site): string | undefined =>
  site.latest
    .map((reading) => reading.observedAt)
    .sort((a, b) => millis(a) - millis(b))
    .at(-1);
