import { millis, toInstant } from './time';

export const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** 2027-03-30T08:00, as clocks in the zone show it. Undefined for a zone that the browser does not know. */
export function clockTime(moment: string | number, timeZone: string): string | undefined {
  try {
    // Swedish is written in the order of ISO 8601.
    return new Date(moment).toLocaleString('sv-SE', { timeZone }).slice(0, 16).replace(' ', 'T');
  } catch {
    return undefined;
  }
}

export function instantAt(clock: string, zone: string): string | undefined {
  const asUtc = millis(`${clock}:00Z`);
  const offsetAt = (moment: number) => millis(`${clockTime(moment, zone) ?? ''}:00Z`) - moment;
  // Twice, since the offset may change between the guess and the answer.
  const instant = asUtc - offsetAt(asUtc - offsetAt(asUtc));
  return Number.isNaN(instant) ? undefined : toInstant(instant);
}
