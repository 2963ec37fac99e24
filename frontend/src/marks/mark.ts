import type { MarkSymbol } from '../chart/markSymbol';
import type { ChartItem } from '../chart/ShapeLayer';
import { asDoc, asList, asNumber, asText, type Doc } from '../form/json';
import { outlineOf, shapesOf, type Shape } from '../geo/figures';

export const MARK = 'aid-to-navigation';
export const SPECIAL_MARK = 30;

export const LINGERS =
  'A mark has no cancellation on the air. Displays drop it by themselves, 10 to 36 minutes after its last report.';

const symbolOfMark = (mark: Doc): MarkSymbol => ({
  aidType: asNumber(mark.aidType) ?? 0,
  virtual: mark.kind !== 'synthetic',
});

/** Undefined for a content that is no mark. */
export const symbolOf = (content: unknown): MarkSymbol | undefined =>
  asDoc(content).type === MARK ? symbolOfMark(asDoc(content)) : undefined;

/** Marks that are being prepared. */
export const itemsOfMarks = (marks: unknown): ChartItem[] =>
  asList(marks)
    .map(asDoc)
    .map((mark, i) => ({
      id: `mark ${i}`,
      ink: 'drawn',
      label: asText(mark.name),
      shapes: shapesOf(mark),
      symbol: symbolOfMark(mark),
    }));

const pointsOf = (shape: Shape) => ('center' in shape ? [shape.center] : outlineOf(shape));

/** A special mark at each point, centre and corner of a content. */
export function marksAt(name: string, content: unknown): Doc[] {
  const points = shapesOf(content).flatMap(pointsOf);
  return points.map((position, i) => ({
    name: points.length > 1 ? `${name} ${i + 1}` : name,
    aidType: SPECIAL_MARK,
    position,
  }));
}
