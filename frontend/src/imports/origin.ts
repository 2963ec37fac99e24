import { only, sameJson } from '../form/json';
import type { Choice, SourceText } from './choices';

/** What an import said of the items that a message was made from. It stays beside the editor. */
export interface Origin {
  doubts: string[];
  notes: string[];
  sources: SourceText[];
  /** The operator has said that the doubts were looked at. */
  checked?: boolean;
}

export const needsALook = (origin?: Origin): boolean => Boolean(origin?.doubts.length) && !origin?.checked;

const distinct = <T>(all: T[]): T[] => [...new Set(all)];

/** Ticked items make one message, which can have only one of each of these. */
const SHARED: Record<string, (choice: Choice) => unknown> = {
  times: ({ content, recurrence }) => [only(content, ['start', 'end']), recurrence],
  'kinds of notice': ({ content }) => content.notice,
  texts: ({ content }) => content.text,
};

export function originOf(chosen: Choice[]): Origin | undefined {
  const [first] = chosen;
  if (!first) return undefined;
  const unlike = Object.entries(SHARED)
    .filter(([, of]) => chosen.some((choice) => !sameJson(of(choice), of(first))))
    .map(([what]) => `The ticked items have different ${what}. The message follows "${first.name}".`);

  const origin = {
    doubts: distinct([...chosen.flatMap(({ doubts }) => doubts), ...unlike]),
    notes: distinct(chosen.flatMap(({ notes }) => notes)),
    sources: distinct(chosen.flatMap(({ source }) => source ?? [])),
  };
  return origin.doubts.length + origin.notes.length + origin.sources.length > 0 ? origin : undefined;
}

export interface Stretch {
  text: string;
  use?: SourceText['marks'][number]['use'];
  note?: string;
}

/** The whole text in order, cut where a mark begins or ends. */
export function stretchesOf({ text, marks }: SourceText): Stretch[] {
  const marked = marks.flatMap(({ start, end, use, note }, i) => [
    { text: text.slice(marks[i - 1]?.end ?? 0, start) },
    { text: text.slice(start, end), use, note },
  ]);
  return [...marked, { text: text.slice(marks.at(-1)?.end ?? 0) }].filter((stretch) => stretch.text !== '');
}
