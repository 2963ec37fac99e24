import { Note } from './Note';
import { createStore } from './store';
import type { Tone } from './Tag';

const SHOWN_MS = 7000;
const current = createStore<{ text: string; tone: Tone } | undefined>(undefined);
let timer: number | undefined;

/** A passing word that something was done. */
export function toast(text: string, tone: Tone = 'info'): void {
  current.set({ text, tone });
  clearTimeout(timer);
  timer = window.setTimeout(() => current.set(undefined), SHOWN_MS);
}

export function Toast() {
  const shown = current.useValue();
  return (
    <div className="toast" role="status">
      {shown && <Note tone={shown.tone}>{shown.text}</Note>}
    </div>
  );
}
