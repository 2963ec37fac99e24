import type { DisplayVerdict } from '../api/types';
import type { Tone } from '../ui/Tag';

export const SHOWS: Record<DisplayVerdict['shows'], [words: string, tone: Tone]> = {
  right: ['shows it right', 'good'],
  partly: ['shows it only in part', 'warn'],
  nothing: ['does not show it', 'warn'],
  wrong: ['shows it wrong', 'bad'],
};

/** The one chart plotter that was tried speaks first. The others are decoders, which few bridges have. */
export const leadingVerdict = (displays: DisplayVerdict[]): DisplayVerdict | undefined =>
  displays.find(({ display }) => display === 'OpenCPN') ?? displays[0];
