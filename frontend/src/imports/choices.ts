import type { Schemas } from '../api/types';
import { asDoc, asList, asNumber, asText, type Doc } from '../form/json';
import { shapesOf, type Shape } from '../geo/figures';
import { describeShape } from '../messages/describe';
import { asMillis, formatSpan, formatUtc, utcTime } from '../time/time';
import type { Imported } from './source';

type Item = Imported['items'][number];

export type SourceText = Schemas['Source'];

/** Something in a file that can be ticked: an item, or one of its tidal windows. */
export interface Choice {
  id: string;
  name: string;
  about: string;
  content: Doc;
  shapes: Shape[];
  doubts: string[];
  notes: string[];
  recurrence?: Item['recurrence'];
  source?: SourceText;
}

export const WINDOWS_IN_A_MESSAGE = 3;

interface Found {
  items: (Pick<Item, 'name' | 'content'> & Partial<Item>)[];
  sources?: Imported['sources'];
}

export function choicesOf(imported: Found | undefined): Choice[] {
  return (imported?.items ?? []).flatMap<Choice>(({ name, content, recurrence, source, ...item }, i) => {
    const doc = asDoc(content);
    const said = {
      doubts: item.doubts ?? [],
      notes: [
        ...(item.cancels?.length
          ? [`It cancels ${item.cancels.join(', ')}. If you have sent that, cancel it yourself.`]
          : []),
        ...(item.remarks ?? []),
      ],
    };
    if (doc.type === 'tidal-window')
      return asList(doc.windows).map((window) => ({ ...windowChoice(asDoc(window)), ...said }));
    const shapes = shapesOf(doc);
    const [first] = shapes;
    const more = shapes.length > 1 ? `, and ${shapes.length - 1} more` : '';
    const about = `${doc.type === 'route' ? 'Route: ' : ''}${first ? describeShape(first) : ''}${more}${timesOf(doc, Boolean(recurrence))}`;
    return [
      {
        id: String(i),
        name,
        about,
        content: doc,
        shapes,
        recurrence,
        source: imported?.sources?.[source ?? -1],
        ...said,
      },
    ];
  });
}

function timesOf(content: Doc, repeats: boolean): string {
  const [start, end] = [asMillis(content.start), asMillis(content.end)];
  const times = [start && `from ${formatUtc(start)}`, end && `until ${formatUtc(end)}`].filter(Boolean).join(' ');
  return times === '' ? '' : `; ${times}${repeats ? ', and again on later days' : ''}`;
}

function windowChoice(window: Doc) {
  const [from = 0, to = 0] = [asMillis(window.from), asMillis(window.to)];
  const [speed, direction] = [asNumber(window.currentSpeedKn), asNumber(window.currentDirectionDeg)];
  const towards = direction === undefined ? '' : ` towards ${direction}°`;
  return {
    id: `${asText(window.from)}/${asText(window.to)}`,
    name: `${formatUtc(from)} to ${utcTime(to)}`,
    about: formatSpan(to - from) + (speed === undefined ? '' : `, current up to ${speed} kn${towards}`),
    content: { type: 'tidal-window', windows: [window] },
    shapes: shapesOf(window),
  };
}

/** Areas join in one notice and windows in one message; a route stands alone. */
export function toggled(chosen: Choice[], choice: Choice): Choice[] {
  if (chosen.some(({ id }) => id === choice.id)) return chosen.filter(({ id }) => id !== choice.id);
  const { type } = choice.content;
  return [...chosen.filter(({ content }) => type !== 'route' && content.type === type), choice];
}

export function contentOf(chosen: Choice[]): Doc | undefined {
  const first = chosen[0]?.content;
  if (!first || first.type === 'route') return first;
  const list = first.type === 'tidal-window' ? 'windows' : 'areas';
  return { ...first, [list]: chosen.flatMap(({ content }) => asList(content[list])) };
}
