import { ApiError } from '../api/client';
import { asText } from '../form/json';

const refusal = (detail: string) => new ApiError(422, { errors: [{ pointer: '/name', detail }] });

/** The name of something new. `PUT` would replace one that exists without a word. */
export function newName(typed: unknown, taken: string[]): string {
  const name = asText(typed).trim();
  if (name === '') throw refusal('is required');
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) throw refusal('is in use');
  return name;
}

/** The id for a new station or site: "Cape Henry" becomes "cape-henry". */
export function newId(name: unknown, taken: string[]): string {
  const words = newName(name, [])
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const stem = (words ?? ['id']).join('-').slice(0, 36).replace(/-$/, '');
  let id = stem;
  for (let n = 2; taken.includes(id); n++) id = `${stem}-${n}`;
  return id;
}
