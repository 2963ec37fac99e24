import { isDoc } from '../form/json';

export interface Position {
  lat: number;
  lon: number;
}

export const POSITION_EXAMPLE = "36°55.200'N 076°18.000'W";

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = String.raw`(${NUMBER})(?:[°\s-]+(${NUMBER})(?:['\s-]+(${NUMBER}))?)?[°'"\s]*`;
const LETTERS_AFTER = new RegExp(String.raw`^${ANGLE}([NS])[\s,;/]*${ANGLE}([EW])$`);
const LETTERS_BEFORE = new RegExp(String.raw`^([NS])\s*${ANGLE}[\s,;/]*([EW])\s*${ANGLE}$`);
const SIGNED = /^([+-]?\d+\.\d+)°?(?:\s*[,;]\s*|\s+)([+-]?\d+\.\d+)°?$/;

/** Reads the usual spellings, and nothing doubtful. The server knows more, and explains what is wrong with the rest. */
export function parsePosition(typed: string): Position | undefined {
  if (typed.length > 100) return undefined;
  const text = typed.trim().toUpperCase().replace(/[º˚]/g, '°').replace(/[′’´]/g, "'").replace(/[″”]/g, '"');
  const after = LETTERS_AFTER.exec(text);
  if (after) return onEarth(angle(after.slice(1, 4), after[4]), angle(after.slice(5, 8), after[8]));
  const before = LETTERS_BEFORE.exec(text);
  if (before) return onEarth(angle(before.slice(2, 5), before[1]), angle(before.slice(6, 9), before[5]));
  const signed = SIGNED.exec(text);
  return signed ? onEarth(Number(signed[1]), Number(signed[2])) : undefined;
}

function angle(groups: (string | undefined)[], hemisphere: string | undefined): number {
  const parts = groups.filter((part) => part !== undefined).map((part) => part.replace(',', '.'));
  const [degrees = NaN, minutes = 0, seconds = 0] = parts.map(Number);
  if (parts.slice(0, -1).some((part) => part.includes('.')) || minutes >= 60 || seconds >= 60) return NaN;
  return (degrees + minutes / 60 + seconds / 3600) * (hemisphere === 'S' || hemisphere === 'W' ? -1 : 1);
}

const onEarth = (lat: number, lon: number) => (Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined);

/** A position as a content may hold it: an object, or text. */
export function asPosition(value: unknown): Position | undefined {
  if (typeof value === 'string') return parsePosition(value);
  return isDoc(value) && typeof value.lat === 'number' && typeof value.lon === 'number'
    ? onEarth(value.lat, value.lon)
    : undefined;
}

export const formatPosition = ({ lat, lon }: Position): string =>
  `${formatAngle(lat, 2, 'N', 'S')} ${formatAngle(lon, 3, 'E', 'W')}`;

function formatAngle(degrees: number, width: number, positive: string, negative: string): string {
  const thousandths = Math.round(Math.abs(degrees) * 60_000);
  const whole = String(Math.floor(thousandths / 60_000)).padStart(width, '0');
  const minutes = ((thousandths % 60_000) / 1000).toFixed(3).padStart(6, '0');
  return `${whole}°${minutes}'${degrees < 0 && thousandths > 0 ? negative : positive}`;
}

/** Into -180 to 180. */
export const wrapLongitude = (lon: number): number => lon - 360 * Math.round(lon / 360);

/** To the thousandth of a minute that the forms show, so that what is sent is what was seen. */
export const snap = ({ lat, lon }: Position): Position => ({
  lat: Math.round(lat * 60_000) / 60_000,
  lon: Math.round(wrapLongitude(lon) * 60_000) / 60_000,
});
