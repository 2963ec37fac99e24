import type { Ink } from './palette';

const SIZE = 10;
/** Strokes within one tile, so that the kinds can be told apart without their colours. */
const STROKES: Partial<Record<Ink, [number, number, number, number][]>> = {
  keepOut: [[0, SIZE, SIZE, 0]],
  distress: [
    [0, SIZE, SIZE, 0],
    [0, 0, SIZE, SIZE],
  ],
  open: [[4, 5, 6, 5]],
};

const made = new Map<string, CanvasPattern | undefined>();

export function patternOf(ink: Ink, colour: string, wash: string): CanvasPattern | undefined {
  const strokes = STROKES[ink];
  const key = `${ink} ${wash}`;
  if (strokes && !made.has(key)) {
    const tile = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
    const pen = tile.getContext('2d');
    if (!pen) return undefined;
    pen.fillStyle = wash;
    pen.fillRect(0, 0, SIZE, SIZE);
    pen.strokeStyle = `${colour}88`;
    for (const [x, y, toX, toY] of strokes) {
      pen.moveTo(x, y);
      pen.lineTo(toX, toY);
    }
    pen.stroke();
    made.set(key, pen.createPattern(tile, 'repeat') ?? undefined);
  }
  return made.get(key);
}
