import { createContext, use, useState } from 'react';
import type { Fault } from '../api/client';
import type { FigureKind, Shape } from '../geo/figures';
import { sentence } from './faults';
import { isWithin, sameJson, valueAt, withValue, type Doc } from './json';

/** The value that clicks on the chart go to. */
export interface Picking {
  pointer: string;
  kind: FigureKind;
}

export interface Form {
  doc: Doc;
  set: (pointer: string, value: unknown) => void;
  faults: Fault[];
  /** Present where a chart stands beside the form. */
  chart?: {
    picking: Picking | undefined;
    pick: (picking: Picking | undefined) => void;
    show: (shapes: Shape[]) => void;
  };
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = use(FormContext);
  if (!form) throw new Error('A field must be inside a FormContext');
  return form;
}

export function useDoc(initial: Doc): Pick<Form, 'doc' | 'set'> & { reset: (doc: Doc) => void } {
  const [doc, reset] = useState(initial);
  return { doc, reset, set: (pointer, value) => reset((old) => withValue(old, pointer, value)) };
}

/** One value of the form, with the server's faults at it and, unless `shallow`, below it. */
export function useField(pointer: string, shallow = false) {
  const { doc, set, faults } = useForm();
  const own = faults.filter((fault) => (shallow ? fault.pointer === pointer : isWithin(fault.pointer, pointer)));
  return {
    value: valueAt(doc, pointer) ?? undefined,
    set: (value: unknown) => set(pointer, value),
    faults: own,
    error: own.map((fault) => sentence(fault.detail)).join(' ') || undefined,
  };
}

/**
 * Binds a text box to a value. The text stays as typed until the value changes from elsewhere or the box is left.
 * `parse` gives back text that it cannot read: the server then refuses it by name, and it is never dropped.
 */
export function useTyped(pointer: string, format: (value: unknown) => string, parse: (text: string) => unknown) {
  const { value, set, error } = useField(pointer);
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  return {
    error,
    value: typed && sameJson(typed.value, value) ? typed.text : format(value),
    onChange: ({ target: { value: text } }: { target: { value: string } }) => {
      const parsed = text.trim() === '' ? undefined : parse(text);
      setTyped({ text, value: parsed });
      set(parsed);
    },
    onBlur: () => setTyped(undefined),
  };
}
