import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { answer, api, ApiError } from '../api/client';
import type { Schemas } from '../api/types';
import { asText, type Doc } from '../form/json';
import { asPosition } from '../geo/position';
import { createStore } from '../ui/store';

export type Imported = Schemas['Imported'];

/** A dropped file, or pasted text. */
export interface Source {
  /** Tells one from the next: a Blob cannot be a query's key. */
  id: number;
  body: Blob;
  fileName?: string;
  text?: string;
}

/** It outlives the page, so that the operator can come back for the next item. */
export const source = createStore<Source | undefined>(undefined);

let count = 0;
export const takeFile = (file: File): void => source.set({ id: ++count, body: file, fileName: file.name });
export const takeText = (text: string): void =>
  source.set(text === '' ? undefined : { id: ++count, body: new Blob([text]), text });

/** The server's own limit. A larger upload may be cut off before its answer arrives. */
const MAX_MEGABYTES = 20;

export const tooLargeToImport = (file: Blob) =>
  file.size > MAX_MEGABYTES * 2 ** 20 && `The file is larger than ${MAX_MEGABYTES} MB.`;

function queryOf(options: Doc): Record<string, string> {
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => {
      const position = name === 'position' ? asPosition(value) : undefined;
      return [name, position ? `${position.lat.toFixed(7)}, ${position.lon.toFixed(7)}` : asText(value)];
    }),
  );
}

async function read({ body }: Source, options: Doc, signal: AbortSignal) {
  try {
    const detail = tooLargeToImport(body);
    if (detail) throw new ApiError(413, { detail });
    const imported = await answer(
      api.POST('/api/v1/imports', {
        params: { query: queryOf(options) },
        body: '',
        bodySerializer: () => body,
        headers: { 'Content-Type': 'application/octet-stream' },
        signal,
      }),
    );
    return { imported };
  } catch (error) {
    if (error instanceof ApiError && [413, 422].includes(error.status)) return { refusal: error };
    throw error;
  }
}

/** For a use other than the Import page. */
export async function readFile(file: File, options: Doc): Promise<Imported> {
  const { imported, refusal } = await read({ id: 0, body: file }, options, new AbortController().signal);
  if (refusal) throw refusal;
  return imported;
}

export interface Reading {
  imported?: Imported;
  refusal?: ApiError;
}

export const useReading = (from: Source | undefined, options: Doc) =>
  useQuery({
    queryKey: ['import', from?.id, options],
    queryFn: async ({ signal }): Promise<Reading> => (from ? read(from, options, signal) : {}),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
