export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

type Moment = string | number;

export const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export const millis = (moment: Moment): number => new Date(moment).getTime();
export const toInstant = (moment: Moment): string => new Date(moment).toISOString().replace('.000', '');

/** 14:05, or with seconds 14:05:09. */
export const utcTime = (moment: Moment, seconds = false): string => toInstant(moment).slice(11, seconds ? 19 : 16);

export function utcDate(moment: Moment): string {
  const date = new Date(moment);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()] ?? ''} ${date.getUTCFullYear()}`;
}

export const formatUtc = (moment: Moment, seconds = false): string =>
  `${utcDate(moment)} ${utcTime(moment, seconds)} UTC`;

export function formatLocal(moment: Moment): string {
  const onTheWall = millis(moment) - new Date(moment).getTimezoneOffset() * MINUTE;
  return `${utcDate(onTheWall).slice(0, -5)} ${utcTime(onTheWall)} local`;
}

/** As the time fields show it, and read it back. */
export const formatTyped = (moment: Moment): string => toInstant(moment).slice(0, 16).replace('T', ' ');

export function parseTyped(text: string): string | undefined {
  const match = /^(\d{4}-\d\d-\d\d)[ T]+(\d\d):?(\d\d)(?::(\d\d))?\s*(?:Z|UTC)?$/i.exec(text.trim());
  if (!match) return undefined;
  const [, date = '', hour = '', minute = '', second = '00'] = match;
  const instant = `${date}T${hour}:${minute}:${second}Z`;
  // Date would turn 31 April into 1 May.
  return !Number.isNaN(millis(instant)) && toInstant(instant) === instant ? instant : undefined;
}

/** The time in a field, unless the field holds text that could not be read. */
export function asMillis(value: unknown): number | undefined {
  const isInstant = typeof value === 'string' && /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(value);
  return isInstant && !Number.isNaN(millis(value)) ? millis(value) : undefined;
}

export const floorToMinute = (time: number): number => Math.floor(time / MINUTE) * MINUTE;

/** The two largest units: 45 s, 12 min, 1 h 58 min, 3 d 4 h. */
export function formatSpan(span: number): string {
  const seconds = Math.max(0, Math.round(span / SECOND));
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  const pair = (big: string, small: number, unit: string) => (small > 0 ? `${big} ${small} ${unit}` : big);
  if (minutes < 10) return pair(`${minutes} min`, seconds % 60, 's');
  if (minutes < 60) return `${minutes} min`;
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? pair(`${hours} h`, minutes % 60, 'min') : pair(`${Math.floor(hours / 24)} d`, hours % 24, 'h');
}

export function parseDuration(iso: string): number | undefined {
  const match = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(iso);
  return match
    ? [DAY, HOUR, MINUTE, SECOND].reduce((sum, unit, i) => sum + unit * Number(match[i + 1] ?? 0), 0)
    : undefined;
}

export function formatDuration(iso: string): string {
  const span = parseDuration(iso);
  return span === undefined ? iso : formatSpan(span);
}
