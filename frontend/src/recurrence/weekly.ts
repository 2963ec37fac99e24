import { asDoc, asText, type Doc } from '../form/json';
import { asMillis, DAY, millis, toInstant } from '../time/time';
import { clockTime, instantAt } from '../time/zones';

export const WEEKDAYS = { MO: 'Mon', TU: 'Tue', WE: 'Wed', TH: 'Thu', FR: 'Fri', SA: 'Sat', SU: 'Sun' };
const ALL = Object.keys(WEEKDAYS);

/** The rules that the form can show: some weekdays, until a date or a number of times. */
export interface Weekly {
  days: string[];
  lastDate?: string;
  count?: string;
}

export function weeklyOf(rule: string): Weekly | undefined {
  const parts = /^FREQ=(?:DAILY|WEEKLY;BYDAY=([A-Z,]*))(?:;UNTIL=(\d{4,6})(\d\d)(\d\d)|;COUNT=(\d+))?$/.exec(rule);
  if (!parts) return undefined;
  const [, days, year, month = '', day = '', count] = parts;
  return { days: days?.split(',').filter(Boolean) ?? ALL, lastDate: year && `${year}-${month}-${day}`, count };
}

export function ruleOf({ days, lastDate, count }: Weekly): string {
  const which =
    days.length === ALL.length ? 'DAILY' : `WEEKLY;BYDAY=${ALL.filter((day) => days.includes(day)).join(',')}`;
  if (lastDate) return `FREQ=${which};UNTIL=${lastDate.replaceAll('-', '')}`;
  return count ? `FREQ=${which};COUNT=${count}` : `FREQ=${which}`;
}

/** The place of a date's weekday in WEEKDAYS. */
export const weekdayOf = (date: string): number => (new Date(date).getUTCDay() + 6) % 7;

const daysAfter = (date: string, days: number) => toInstant(millis(`${date}T00:00:00Z`) + days * DAY).slice(0, 10);

/** The first occurrence from a date on. Hours that end before they begin run over midnight. */
export function firstPeriod(date: string, days: string[], [from, to]: [string, string], zone: string) {
  const isOn = (day: string) => days.includes(ALL[weekdayOf(day)] ?? '');
  const first = ALL.map((_, i) => daysAfter(date, i)).find(isOn) ?? date;
  return {
    start: instantAt(`${first}T${from}`, zone),
    end: instantAt(`${daysAfter(first, to > from ? 0 : 1)}T${to}`, zone),
  };
}

/** As clocks in the recurrence's zone show it; empty if it is not a time. */
export function clockOf(time: unknown, recurrence: unknown): string {
  const moment = asMillis(time);
  return (moment === undefined ? undefined : clockTime(moment, asText(asDoc(recurrence).zone))) ?? '';
}

export function describeRecurrence(recurrence: Doc, content: unknown): string {
  const weekly = weeklyOf(asText(recurrence.rule));
  const [from, to] = ['start', 'end'].map((name) => clockOf(asDoc(content)[name], recurrence).slice(11));
  const names = Object.entries(WEEKDAYS).flatMap(([code, name]) => (weekly?.days.includes(code) ? name : []));
  const days = weekly ? (names.length === ALL.length ? 'Every day' : names.join(', ')) : asText(recurrence.rule);
  const except = Array.isArray(recurrence.except) ? recurrence.except.join(', ') : '';
  return [
    `${days}, ${from ?? ''} to ${to ?? ''} (${asText(recurrence.zone)})`,
    weekly?.lastDate && `until ${weekly.lastDate}`,
    weekly?.count && `${weekly.count} times`,
    except && `except ${except}`,
  ]
    .filter(Boolean)
    .join(', ');
}
