import { outlineOf, type Shape } from './figures';
import type { Position } from './position';
import { leg } from './rhumb';

export const METRES_IN_A_MILE = 1852;

/** Whether any of the shapes comes within a station's range. The server's warning is the judge; this only proposes. */
export const reaches = ({ position, rangeNm }: { position?: Position; rangeNm: number }, shapes: Shape[]): boolean =>
  position !== undefined && shapes.some((shape) => distanceM(position, shape) <= rangeNm * METRES_IN_A_MILE);

function distanceM(from: Position, shape: Shape): number {
  const corners = outlineOf(shape).map((corner) => leg(from, corner));
  const closed = shape.shape !== 'polyline';
  let nearest = Infinity;
  let inside = false;
  for (const [i, a] of corners.entries()) {
    const b = corners[i + 1] ?? (closed ? corners[0] : a) ?? a;
    const [east, north] = [b.eastM - a.eastM, b.northM - a.northM];
    const share = Math.min(1, Math.max(0, -(a.eastM * east + a.northM * north) / (east ** 2 + north ** 2 || 1)));
    nearest = Math.min(nearest, Math.hypot(a.eastM + share * east, a.northM + share * north));
    if (a.northM > 0 !== b.northM > 0 && a.eastM - (a.northM * east) / north > 0) inside = !inside;
  }
  return closed && inside ? 0 : nearest;
}
