import { capitalise, inWords } from '../form/faults';
import { asDoc, asText, isDoc } from '../form/json';
import { codesOf, schemaFor, variantsOf, type Schema } from '../form/schema';
import { formatDistance, round } from '../geo/distance';
import { figuresOf, type Shape } from '../geo/figures';
import { asPosition, formatPosition } from '../geo/position';
import { leg } from '../geo/rhumb';
import { asMillis, formatUtc } from '../time/time';

const degrees = (value: number) => `${String(Math.round(value)).padStart(3, '0')}°`;

export function describeShape(shape: Shape): string {
  switch (shape.shape) {
    case 'point':
      return `At ${formatPosition(shape.center)}`;
    case 'circle':
      return `${formatDistance(shape.radiusM)} around ${formatPosition(shape.center)}`;
    case 'sector':
      return `Sector from ${degrees(shape.fromDeg)} to ${degrees(shape.toDeg)}, ${formatDistance(shape.radiusM)} from ${formatPosition(shape.center)}`;
    case 'rectangle': {
      const turned = shape.rotationDeg ? `, turned ${shape.rotationDeg}°` : '';
      return `Rectangle ${formatDistance(shape.eastM)} east by ${formatDistance(shape.northM)} north from ${formatPosition(shape.corner)}${turned}`;
    }
    default: {
      const { points } = shape;
      const from = points[0] ? `, starting at ${formatPosition(points[0])}` : '';
      if (shape.shape === 'polygon') return `Polygon of ${points.length} corners${from}`;
      const metres = points.reduce((sum, point, i) => sum + leg(points[i - 1] ?? point, point).metres, 0);
      return `${formatDistance(metres)} through ${points.length} points${from}`;
    }
  }
}

/** A content of any type as names and values in words, with its schema's titles, units and named codes. */
export function describeContent(content: unknown, schema: Schema = {}, except: string[] = []): [string, string][] {
  const own = schemaFor(schema, content);
  const variants = variantsOf(schema);
  const order = Object.keys(own.properties ?? {});
  const rank = (name: string) => (order.includes(name) ? order.indexOf(name) : order.length);
  return Object.entries(asDoc(content))
    .filter(([name]) => name !== 'type' && !except.includes(name))
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap<[string, string]>(([name, value]) => {
      const field = own.properties?.[name] ?? {};
      const title = field.title ?? capitalise(inWords(name));
      if (name === variants?.tag) return [[title, own.title ?? asText(value)]];
      if (name === 'waypoints' || !Array.isArray(value)) return [[title, describeValue(name, value, field)]];
      const noun = field.items?.title ?? title.replace(/s$/, '');
      return value.map<[string, string]>((item, i) => [
        value.length > 1 ? `${noun} ${i + 1}` : noun,
        describeValue(name, item, field.items ?? {}),
      ]);
    });
}

function describeValue(name: string, value: unknown, schema: Schema): string {
  const named = codesOf(schema)?.find((code) => code.value === value);
  if (named) return named.title;
  const [figure] = name === 'areas' || name === 'waypoints' ? figuresOf(value, `/${name}`) : [];
  if (figure) return describeShape(figure.shape);
  const position = isDoc(value) ? asPosition(value) : undefined;
  if (position) return formatPosition(position);
  if (isDoc(value))
    return describeContent(value, schema)
      .map((fact) => fact.join(': '))
      .join('; ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return withUnit(value, schema['x-unit']);
  const time = asMillis(value);
  return time === undefined ? asText(value) : formatUtc(time);
}

export const withUnit = (value: number, unit = ''): string =>
  `${round(value, 6)}${unit === '°' || unit === '' ? '' : ' '}${unit}`;

export const shipOf = ({ destination, destinationName }: { destination?: string; destinationName?: string }) =>
  destination && (destinationName ? `${destinationName} (MMSI ${destination})` : `MMSI ${destination}`);

export const textOf = (content: unknown): string => asText(asDoc(content).text);
