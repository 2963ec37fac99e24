import { DAY, millis, MONTHS, parseTyped, toInstant } from './time';
import { browserZone, clockTime, instantAt } from './zones';

const CLOCK = String.raw`(?<hour>\d\d?)[:.]?(?<minute>\d\d)`;
const ZONE = String.raw` ?(?<zone>Z|UTC|GMT|LT|L|LOCAL)?`;
const FORMS = [
  `${CLOCK}${ZONE}`,
  String.raw`(?<day>\d\d)(?<hour>\d\d)(?<minute>\d\d)${ZONE} ?(?<month>[A-Z]{3}) ?(?<year>\d\d|\d{4})?`,
  String.raw`(?<day>\d\d?) (?<month>[A-Z]{3})[A-Z]*,? (?:(?<year>\d{4}),? )?${CLOCK}${ZONE}`,
  String.raw`(?<day>\d\d?)(?<mark>[./-])(?<month>\d\d?)[./-](?<year>\d{4}),? ${CLOCK}${ZONE}`,
  String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)[ T]${CLOCK}${ZONE}`,
].map((form) => new RegExp(`^${form}$`));

const two = (figures: string | number) => String(figures).padStart(2, '0');

/**
 * A time as operators write it, in UTC unless it says LT. What it leaves out, its date or its year, is taken so that it is
 * the first such time from `earliest` on. A date that reads two ways is not read.
 */
export function readTime(text: string, earliest: number, localZone = browserZone()): string | undefined {
  const written = text.trim().toUpperCase().replace(/\s+/g, ' ');
  const parts = FORMS.map((form) => form.exec(written)?.groups).find(Boolean);
  if (!parts) return parseTyped(text);
  const zone = parts.zone?.startsWith('L') ? localZone : 'UTC';
  const clock = `T${two(parts.hour ?? '')}:${parts.minute ?? ''}`;
  const times = datesOf(parts, clockTime(earliest, zone) ?? '')
    .filter((date) => parseTyped(date + clock))
    .flatMap((date) => instantAt(date + clock, zone) ?? []);
  // A day that has just passed is not meant for next year.
  const from = parts.day ? earliest - 180 * DAY : earliest;
  return parts.year ? times[0] : times.find((time) => millis(time) >= from);
}

function datesOf({ day, month = '', year, mark }: Partial<Record<string, string>>, today: string): string[] {
  if (!day) return [0, DAY].map((later) => toInstant(millis(`${today}:00Z`) + later).slice(0, 10));
  const named = MONTHS.findIndex((name) => name.toUpperCase() === month) + 1;
  const [first, second] = [Number(day), named || Number(month)];
  if (mark && mark !== '.' && first !== second && Math.max(first, second) <= 12) return [];
  const monthAndDay = mark && second > 12 ? `${two(first)}-${two(second)}` : `${two(second)}-${two(first)}`;
  const years = year ? [Number(year.padStart(4, '20'))] : [-1, 0, 1].map((off) => Number(today.slice(0, 4)) + off);
  return years.map((each) => `${each}-${monthAndDay}`);
}
