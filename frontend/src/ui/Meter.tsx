import type { CSSProperties } from 'react';
import type { Tone } from './Tag';

interface Props {
  label: string;
  value: number;
  max: number;
  tone: Tone;
  /** One box for each unit, in place of one bar. */
  boxes?: boolean;
  width?: number;
}

export function Meter({ label, value, max, tone, boxes = false, width }: Props) {
  const shares = boxes ? Array.from({ length: max }, (_, i) => (i < value ? 1 : 0)) : [Math.min(1, value / max)];
  return (
    <div
      className="meter"
      data-tone={tone}
      style={{ width }}
      role="meter"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={Math.min(value, max)}
    >
      {shares.map((share, i) => (
        <span key={i} style={{ '--full': `${share * 100}%` } as CSSProperties} />
      ))}
    </div>
  );
}
