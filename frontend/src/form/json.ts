/** A document under edit. Fields address it by JSON pointer, as the server's faults do. */
export type Doc = Record<string, unknown>;

export const isDoc = (value: unknown): value is Doc =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asDoc = (value: unknown): Doc => (isDoc(value) ? value : {});
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
export const asNumber = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

export const stepsOf = (pointer: string): string[] => pointer.split('/').slice(1);

export const isWithin = (pointer: string, parent: string): boolean =>
  pointer === parent || pointer.startsWith(`${parent}/`);

export function valueAt(root: unknown, pointer: string): unknown {
  return stepsOf(pointer).reduce<unknown>(
    (node, step) => (Array.isArray(node) ? node[Number(step)] : asDoc(node)[step]),
    root,
  );
}

/** A copy with `value` at `pointer`. Undefined removes a property, and leaves an empty place in a list. */
export function withValue(root: Doc, pointer: string, value: unknown): Doc {
  return asDoc(replace(root, stepsOf(pointer), value));
}

function replace(node: unknown, [step, ...rest]: string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (Array.isArray(node)) {
    const list = [...asList(node)];
    list[Number(step)] = replace(list[Number(step)], rest, value) ?? null;
    return list;
  }
  const child = replace(asDoc(node)[step], rest, value);
  // A group whose last member is cleared is gone too: an empty object would be a fault.
  const emptied = rest.length > 0 && isDoc(child) && Object.keys(child).length === 0;
  return child === undefined || emptied ? without(asDoc(node), step) : { ...asDoc(node), [step]: child };
}

export const without = (doc: Doc, ...names: string[]): Doc =>
  Object.fromEntries(Object.entries(doc).filter(([name]) => !names.includes(name)));

export const only = (doc: object, names: string[]): Doc =>
  Object.fromEntries(Object.entries(doc).filter(([name]) => names.includes(name)));

export const sameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
