import { round } from '../geo/distance';
import { DAY, HOUR, utcTime } from '../time/time';

export interface Sample {
  time: number;
  value: number;
}

interface Props {
  label: string;
  /** Oldest first. */
  samples: Sample[];
  end: number;
  /** Drawn as dots from 0 to 360: a line would sweep the compass each time the wind crosses north. */
  bearing: boolean;
}

const BOX = { width: 300, height: 92, left: 38, right: 294, top: 8, bottom: 74 };
const TICK = 6 * HOUR;

/** The line is broken where readings are missing for longer than this. */
const GAP = 1.5 * HOUR;

/** One quantity over the last day. */
export function Plot({ label, samples, end, bearing }: Props) {
  const start = end - DAY;
  const shown = samples.filter(({ time }) => time >= start);
  const lowest = shown.reduce((least, { value }) => Math.min(least, value), Infinity);
  const highest = shown.reduce((most, { value }) => Math.max(most, value), -Infinity);
  const [low, high] = bearing ? [0, 360] : highest > lowest ? [lowest, highest] : [lowest - 1, highest + 1];
  const x = (time: number) => round(BOX.left + ((time - start) / DAY) * (BOX.right - BOX.left), 1);
  const y = (value: number) => round(BOX.bottom - ((value - low) / (high - low)) * (BOX.bottom - BOX.top), 1);
  const path = shown.map(({ time, value }, i) => {
    const joined = !bearing && time - (shown[i - 1]?.time ?? 0) <= GAP;
    return joined ? `L${x(time)} ${y(value)}` : `M${x(time)} ${y(value)}h0.01`;
  });
  const last = shown.at(-1);
  const ticks = [0, 1, 2, 3].map((i) => (Math.ceil(start / TICK) + i) * TICK);
  const summary = last ? `from ${round(lowest, 2)} to ${round(highest, 2)}` : 'no readings';
  return (
    <svg
      className="plot"
      viewBox={`0 0 ${BOX.width} ${BOX.height}`}
      role="img"
      aria-label={`${label} in the last 24 hours: ${summary}`}
    >
      {ticks.map((time) => (
        <g key={time}>
          <line x1={x(time)} x2={x(time)} y1={BOX.top} y2={BOX.bottom} />
          <text x={x(time)} y={BOX.height - 4} textAnchor={x(time) > BOX.right - 12 ? 'end' : 'middle'}>
            {utcTime(time)}
          </text>
        </g>
      ))}
      {last &&
        [low, high].map((value) => (
          <g key={value}>
            <line x1={BOX.left} x2={BOX.right} y1={y(value)} y2={y(value)} />
            <text x={BOX.left - 4} y={y(value) + 3} textAnchor="end">
              {round(value, Math.abs(value) < 100 ? 2 : 1)}
            </text>
          </g>
        ))}
      <path d={path.join('')} strokeWidth={bearing ? 2.5 : 1.5} />
      {last && <circle cx={x(last.time)} cy={y(last.value)} r={2.5} />}
    </svg>
  );
}
