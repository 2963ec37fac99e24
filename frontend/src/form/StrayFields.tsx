import { Button } from '@mantine/core';
import { Note } from '../ui/Note';
import { useField } from './context';
import { inWords } from './faults';
import { asDoc, without } from './json';
import type { Schema } from './schema';

/** Values that another edition has a field for and this one lacks. They go only on the operator's word. */
export function StrayFields({ pointer, schema: { properties } }: { pointer: string; schema: Schema }) {
  const { value, set } = useField(pointer);
  const strays = Object.keys(asDoc(value)).filter((name) => properties && !(name in properties));
  if (strays.length === 0) return null;
  return (
    <div className="wide">
      <Note tone="bad">
        This edition cannot carry: {strays.map(inWords).join(', ')}.{' '}
        <Button variant="default" size="compact-xs" onClick={() => set(without(asDoc(value), ...strays))}>
          Leave out
        </Button>
      </Note>
    </div>
  );
}
