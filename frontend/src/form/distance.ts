import { METRES_PER_NM } from '../geo/distance';
import { parseNumber } from './number';

const UNITS: [name: RegExp, metres: number][] = [
  [/^(m|met(er|re)s?)$/, 1],
  [/^(km|kilomet(er|re)s?)$/i, 1000],
  [/^(nmi?|(nautical )?miles?)$/i, METRES_PER_NM],
  [/^(cbls?|cables?)$/i, METRES_PER_NM / 10],
  [/^(yds?|yards?)$/i, 0.9144],
  [/^(ft|foot|feet)$/i, 0.3048],
];

/**
 * The number, and the metres in its own unit if it names one. A capital M may be metres or miles, and 1.000 metres one or a
 * thousand, so neither is read.
 */
export function readDistance(text: string, usualUnitM: number): { number: number; unitM?: number } | undefined {
  const [, figures = '', name = ''] = /^([^a-z]*?)\s*([a-z][a-z ]*)?$/i.exec(text.trim()) ?? [];
  const number = parseNumber(figures);
  const unitM = UNITS.find(([pattern]) => pattern.test(name.length > 1 ? name.toLowerCase() : name))?.[1];
  const thousands = (unitM ?? usualUnitM) <= 1 && /^[1-9]\d{0,2}\.\d{3}$/.test(figures);
  return number === undefined || thousands || (name !== '' && !unitM) ? undefined : { number, unitM };
}
