import { asDoc, asList, type Doc } from '../form/json';
import { bearingTo, metresTo } from './drawing';
import type { Figure, Shape } from './figures';
import { snap, wrapLongitude, type Position } from './position';
import { leg, travel } from './rhumb';

/** A spot to drag. `drag` and `remove` give the new value for `pointer`. */
export interface Handle {
  pointer: string;
  at: Position;
  role: 'move' | 'size' | 'insert';
  label?: string;
  drag: (to: Position) => unknown;
  remove?: () => unknown;
}

type Grip = Omit<Handle, 'pointer'>;

/** Beyond this the handles would hide the shape, and the list of positions is the better tool. */
const MAX_HANDLES = 200;

export function handlesOf({ pointer, kind, value, shape }: Figure): Handle[] {
  if ('points' in shape) {
    const list = asList(kind === 'area' ? asDoc(value).points : value);
    // Rewriting the list would lose a line that could not be read.
    if (list.length !== shape.points.length || list.length > MAX_HANDLES) return [];
    const listPointer = kind === 'area' ? `${pointer}/points` : pointer;
    return chainGrips(shape.points, shape.shape === 'polygon').map((grip) => ({ ...grip, pointer: listPointer }));
  }
  if (kind === 'position' && shape.shape === 'point')
    return [{ pointer, at: shape.center, role: 'move', drag: (to) => to }];
  return areaGrips(shape, asDoc(value)).map((grip) => ({ ...grip, pointer }));
}

function areaGrips(shape: Exclude<Shape, { points: unknown }>, area: Doc): Grip[] {
  const grip = (role: Grip['role'], at: Position, change: (to: Position) => Doc): Grip => ({
    role,
    at,
    drag: (to) => ({ ...area, ...change(to) }),
  });
  if (shape.shape === 'rectangle') {
    const { corner, eastM, northM, rotationDeg } = shape;
    const north = travel(corner, rotationDeg, northM);
    const along = (to: Position, bearingDeg: number) => {
      const line = leg(corner, to);
      return Math.max(1, Math.round(line.metres * Math.cos(((line.bearingDeg - bearingDeg) * Math.PI) / 180)));
    };
    return [
      grip('move', corner, (to) => ({ corner: to })),
      grip('size', travel(north, rotationDeg + 90, eastM), (to) => ({
        eastM: along(to, rotationDeg + 90),
        northM: along(to, rotationDeg),
      })),
      { ...grip('size', north, (to) => ({ rotationDeg: bearingTo(corner, to) })), label: 'turn' },
    ];
  }
  const { center } = shape;
  const move = grip('move', center, (to) => ({ [area.shape === 'rectangle' ? 'corner' : 'center']: to }));
  if (shape.shape === 'point') return [move];
  if (shape.shape === 'circle') {
    return [move, grip('size', travel(center, 90, shape.radiusM), (to) => ({ radiusM: metresTo(center, to) }))];
  }
  const limit = (name: 'fromDeg' | 'toDeg') =>
    grip('size', travel(center, shape[name], shape.radiusM), (to) => ({
      radiusM: metresTo(center, to),
      [name]: bearingTo(center, to),
    }));
  return [move, limit('fromDeg'), limit('toDeg')];
}

function chainGrips(points: Position[], closed: boolean): Grip[] {
  const vertices = points.map<Grip>((at, i) => ({
    at,
    role: 'move',
    label: String(i + 1),
    drag: (to) => points.with(i, to),
    remove: () => points.toSpliced(i, 1),
  }));
  const midpoints = points.flatMap<Grip>((from, i) => {
    const next = points[closed && points.length > 2 ? (i + 1) % points.length : i + 1];
    if (!next) return [];
    const at = snap({ lat: (from.lat + next.lat) / 2, lon: from.lon + wrapLongitude(next.lon - from.lon) / 2 });
    return [{ at, role: 'insert', drag: (to) => points.toSpliced(i + 1, 0, to) }];
  });
  return [...midpoints, ...vertices];
}
