import type { ReactNode } from 'react';
import { faultsOf } from '../api/client';
import { describeFault } from '../form/faults';
import type { Schema } from '../form/schema';
import type { Tone } from './Tag';

export function Note({ tone, children }: { tone: Tone; children: ReactNode }) {
  return (
    <div className="note" data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
      {children}
    </div>
  );
}

/** Why a request failed, with every fault that the server named. */
export function Failure({ error, schema }: { error: Error | null | undefined; schema?: Schema }) {
  if (!error) return null;
  const faults = faultsOf(error).map((fault) => describeFault(fault, schema));
  return (
    <Note tone="bad">{faults.length > 0 ? faults.map((text) => <div key={text}>{text}</div>) : error.message}</Note>
  );
}

export const Warnings = ({ warnings }: { warnings: string[] }) =>
  warnings.map((warning, i) => (
    <Note key={i} tone="warn">
      {warning}
    </Note>
  ));
