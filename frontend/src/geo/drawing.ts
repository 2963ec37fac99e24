import { asDoc, asList, type Doc } from '../form/json';
import type { FigureKind } from './figures';
import { asPosition, snap, type Position } from './position';
import { leg, travel } from './rhumb';

/** What the next click on the chart does to a value. It follows from what the value lacks, so typing counts too. */
export interface Step {
  prompt: string;
  apply: (click: Position) => unknown;
  /** Takes clicks until the operator says that it is done. */
  endless?: boolean;
}

export const metresTo = (from: Position, to: Position): number => Math.max(1, Math.round(leg(from, to).metres));
export const bearingTo = (from: Position, to: Position): number => Math.round(leg(from, to).bearingDeg) % 360;

export function nextStep(kind: FigureKind, value: unknown): Step | undefined {
  if (kind === 'position') return { prompt: 'Click the position', apply: (click) => click };
  if (kind === 'positions') {
    return { prompt: 'Click each point in turn', apply: (click) => [...asList(value), click], endless: true };
  }
  return areaStep(asDoc(value));
}

function areaStep(area: Doc): Step | undefined {
  const step = (prompt: string, change: (click: Position) => Doc): Step => ({
    prompt,
    apply: (click) => ({ ...area, ...change(click) }),
  });
  if (area.shape === 'polygon' || area.shape === 'polyline') {
    const prompt = `Click each ${area.shape === 'polygon' ? 'corner' : 'point'} in turn`;
    return { ...step(prompt, (click) => ({ points: [...asList(area.points), click] })), endless: true };
  }
  if (area.shape === 'rectangle') {
    const corner = asPosition(area.corner);
    if (!corner) return step('Click one corner', (click) => ({ corner: click }));
    const sized = area.eastM !== undefined || area.northM !== undefined;
    return sized ? undefined : step('Click the opposite corner', (click) => rectangleBetween(corner, click));
  }
  const center = asPosition(area.center);
  if (!center)
    return step(`Click the ${area.shape === 'point' ? 'position' : 'centre'}`, (click) => ({ center: click }));
  if (area.shape === 'circle' && area.radiusM === undefined) {
    return step('Click the edge, or type the radius', (click) => ({ radiusM: metresTo(center, click) }));
  }
  if (area.shape === 'sector' && area.fromDeg === undefined) {
    return step('Click the end of the left-hand limit', (click) => ({
      radiusM: area.radiusM ?? metresTo(center, click),
      fromDeg: bearingTo(center, click),
    }));
  }
  if (area.shape === 'sector' && area.toDeg === undefined) {
    return step('Click the right-hand limit, going clockwise', (click) => ({ toDeg: bearingTo(center, click) }));
  }
  return undefined;
}

function rectangleBetween(first: Position, second: Position): Doc {
  const { eastM, northM } = leg(first, second);
  const south = { lat: Math.min(first.lat, second.lat), lon: first.lon };
  return {
    corner: snap(eastM < 0 ? travel(south, 270, -eastM) : south),
    eastM: Math.round(Math.abs(eastM)),
    northM: Math.round(Math.abs(northM)),
    rotationDeg: 0,
  };
}
