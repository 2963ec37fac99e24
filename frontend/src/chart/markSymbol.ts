import { Icon } from 'ol/style';

/** What the symbol of an AIS aid to navigation depends on. */
export interface MarkSymbol {
  aidType: number;
  virtual: boolean;
}

const WIDTH = 28;
const HEIGHT = 48;
const CENTRE_Y = 34;

// Paths in pixels from the mark's position. The diamond and the topmarks follow IEC 62288 and SN.1/Circ.243.
const DIAMOND = 'M0 -11L11 0L0 11L-11 0Z';
const CROSSHAIR = 'M-4 0H4M0 -4V4';
const up = (y: number) => `M-4 ${y}h8l-4 -7Z`;
const down = (y: number) => `M0 ${y}l4 -7h-8Z`;
const ball = (y: number) => `M-3.5 ${y}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0`;
const CAN = 'M-3.5 -14h7v-8h-7Z';

/** In the order of types 9 to 19, which are beacons. The buoys 20 to 30 repeat it. */
const TOPMARKS = [
  up(-14) + up(-23),
  down(-14) + up(-23),
  down(-14) + down(-23),
  up(-14) + down(-23),
  CAN,
  up(-14),
  CAN,
  up(-14),
  ball(-17) + ball(-26),
  ball(-17),
  'M-4 -14l8 -8m-8 0l8 8',
];
const OTHERS: Record<number, string> = { 2: ball(-17) + 'M-6 -24q6 -5 12 0', 4: 'M0 -13v-10m-5 5h10' };

export const topmarkOf = (aidType: number): string =>
  (aidType >= 9 && aidType <= 30 ? TOPMARKS[(aidType - 9) % 11] : OTHERS[aidType]) ?? '';

const made = new Map<string, Icon>();

/** A solid diamond where a real aid stands, and a thin dashed one where there is nothing in the water. */
export function markIcon({ aidType, virtual }: MarkSymbol, colour: string, halo: string, bold = false): Icon {
  const key = [aidType, virtual, colour, bold].join();
  const known = made.get(key);
  if (known) return known;
  const ratio = Math.max(2, devicePixelRatio);
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH * ratio, height: HEIGHT * ratio });
  const pen = canvas.getContext('2d');
  if (pen) {
    pen.setTransform(ratio, 0, 0, ratio, (WIDTH / 2) * ratio, CENTRE_Y * ratio);
    Object.assign(pen, { strokeStyle: halo, lineWidth: 4, lineJoin: 'round' });
    pen.stroke(new Path2D(DIAMOND + topmarkOf(aidType)));
    Object.assign(pen, { strokeStyle: colour, lineWidth: bold ? 2.25 : 1.4 });
    pen.stroke(new Path2D(CROSSHAIR + topmarkOf(aidType)));
    pen.setLineDash(virtual ? [3, 2.2] : []);
    pen.stroke(new Path2D(DIAMOND));
  }
  const icon = new Icon({ img: canvas, scale: 1 / ratio, anchor: [0.5, CENTRE_Y / HEIGHT], declutterMode: 'none' });
  made.set(key, icon);
  return icon;
}
