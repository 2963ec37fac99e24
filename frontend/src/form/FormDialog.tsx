import type { ReactNode } from 'react';
import { faultsOf } from '../api/client';
import { Dialog } from '../ui/Dialog';
import { FormContext, useDoc } from './context';
import type { Doc } from './json';
import type { Schema } from './schema';

interface Props {
  title: string;
  confirm?: string;
  size?: string;
  initial: Doc;
  /** Gives the faults their fields' titles. */
  schema?: Schema;
  save: (doc: Doc) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Fields in a dialog. A refusal leaves them as they were typed, each with its faults. */
export function FormDialog({ initial, save, confirm = 'Save', children, ...dialog }: Props) {
  const { doc, set } = useDoc(initial);
  return (
    <Dialog {...dialog} confirm={confirm} action={() => save(doc)}>
      {(error) => <FormContext value={{ doc, set, faults: faultsOf(error) }}>{children}</FormContext>}
    </Dialog>
  );
}
