import type { Vessel } from './queries';

/** "12.0 kn, 045°", with what is known. */
export const motionOf = ({ speedKn, courseDeg }: Vessel): string =>
  [
    speedKn !== undefined && `${speedKn.toFixed(1)} kn`,
    courseDeg !== undefined && `${String(Math.round(courseDeg) % 360).padStart(3, '0')}°`,
  ]
    .filter(Boolean)
    .join(', ');
