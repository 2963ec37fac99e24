import { asDoc, sameJson, valueAt, withValue, type Doc } from '../form/json';

import { asMillis, parseDuration } from '../time/time';

/** One time or duration can be written in several ways. */
const meaningOf = (value: unknown) =>
  typeof value === 'string' ? (asMillis(value) ?? parseDuration(value) ?? value) : value;

/** The pointers at which two requests differ. A list, such as the areas, counts as one value. */
export function changesBetween(before: Doc, after: Doc, usual: Doc = {}): string[] {
  const meant = (request: Doc, pointer: string) => meaningOf(valueAt(request, pointer) ?? valueAt(usual, pointer));
  const names = (a: unknown, b: unknown) => Object.keys({ ...asDoc(a), ...asDoc(b) });
  return [
    ...names(before, after).flatMap((name) => (name === 'content' || name === 'draft' ? [] : [`/${name}`])),
    ...names(before.content, after.content).map((name) => `/content/${name}`),
  ].filter((pointer) => !sameJson(meant(before, pointer), meant(after, pointer)));
}

/** `theirs`, with what `mine` changed since `base`. */
export const reapply = (base: Doc, mine: Doc, theirs: Doc): Doc =>
  changesBetween(base, mine).reduce((merged, pointer) => withValue(merged, pointer, valueAt(mine, pointer)), theirs);
