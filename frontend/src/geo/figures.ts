import { asList, asNumber, isDoc, type Doc } from '../form/json';
import { asPosition, type Position } from './position';
import { travel } from './rhumb';

export type Shape =
  | { shape: 'point'; center: Position }
  | { shape: 'circle'; center: Position; radiusM: number }
  | { shape: 'sector'; center: Position; radiusM: number; fromDeg: number; toDeg: number }
  | { shape: 'rectangle'; corner: Position; eastM: number; northM: number; rotationDeg: number }
  | { shape: 'polyline' | 'polygon'; points: Position[] };

/** How a content holds something that can be drawn. */
export type FigureKind = 'area' | 'positions' | 'position';

export interface Figure {
  pointer: string;
  kind: FigureKind;
  value: unknown;
  shape: Shape;
}

const POSITION_NAME = /(position|center|corner)$/i;

/** All that can be drawn of a content of any type, complete or not. */
export function figuresOf(value: unknown, pointer = ''): Figure[] {
  const found = (kind: FigureKind, shape?: Shape) => (shape ? [{ pointer, kind, value, shape }] : []);
  if (isDoc(value) && typeof value.shape === 'string') return found('area', shapeOfArea(value));
  if (pointer.endsWith('/waypoints')) return found('positions', chain('polyline', value));
  const center = typeof value !== 'string' || POSITION_NAME.test(pointer) ? asPosition(value) : undefined;
  if (center) return found('position', { shape: 'point', center });
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, child]) => figuresOf(child, `${pointer}/${name}`));
}

export const shapesOf = (content: unknown): Shape[] => figuresOf(content).map((figure) => figure.shape);

function shapeOfArea(area: Doc): Shape | undefined {
  if (area.shape === 'polygon' || area.shape === 'polyline') return chain(area.shape, area.points);
  const center = asPosition(area.center ?? area.corner);
  if (!center) return undefined;
  const [radiusM, fromDeg, toDeg, eastM, northM] = ['radiusM', 'fromDeg', 'toDeg', 'eastM', 'northM'].map((name) =>
    asNumber(area[name]),
  );
  if (area.shape === 'circle' && radiusM) return { shape: 'circle', center, radiusM };
  if (area.shape === 'sector' && radiusM && fromDeg !== undefined) {
    return { shape: 'sector', center, radiusM, fromDeg, toDeg: toDeg ?? fromDeg + 0.01 };
  }
  if (area.shape === 'rectangle' && eastM !== undefined && northM !== undefined) {
    return { shape: 'rectangle', corner: center, eastM, northM, rotationDeg: asNumber(area.rotationDeg) ?? 0 };
  }
  return { shape: 'point', center };
}

function chain(shape: 'polyline' | 'polygon', list: unknown): Shape | undefined {
  const points = asList(list).flatMap((point) => asPosition(point) ?? []);
  return points.length > 0 ? { shape, points } : undefined;
}

export const sweepOf = (fromDeg: number, toDeg: number): number => (((toDeg - fromDeg) % 360) + 360) % 360 || 360;

/** The shape's edge as rhumb legs, which are straight on the chart. It does not repeat its first point. */
export function outlineOf(shape: Shape): Position[] {
  switch (shape.shape) {
    case 'point':
      return [shape.center];
    case 'circle':
      return arc(shape.center, shape.radiusM, 0, 360).slice(1);
    case 'sector':
      return [shape.center, ...arc(shape.center, shape.radiusM, shape.fromDeg, sweepOf(shape.fromDeg, shape.toDeg))];
    case 'rectangle': {
      const north = travel(shape.corner, shape.rotationDeg, shape.northM);
      const eastOf = (from: Position) => travel(from, shape.rotationDeg + 90, shape.eastM);
      return [shape.corner, north, eastOf(north), eastOf(shape.corner)];
    }
    default:
      return shape.points;
  }
}

function arc(center: Position, radiusM: number, fromDeg: number, sweepDeg: number): Position[] {
  const steps = Math.ceil(sweepDeg / 3);
  return Array.from({ length: steps + 1 }, (_, i) => travel(center, fromDeg + (sweepDeg * i) / steps, radiusM));
}
