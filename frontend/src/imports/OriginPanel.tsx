import { Stack, Text } from '@mantine/core';
import { Note, Warnings } from '../ui/Note';
import './imports.css';
import type { SourceText } from './choices';
import { stretchesOf, type Origin } from './origin';

/** The warning as it was written, and what the import could not settle. */
export function OriginPanel({ origin: { sources, doubts, notes } }: { origin: Origin }) {
  return (
    // It scrolls, so the keyboard must be able to reach it.
    <section className="origin" aria-label="What was imported" tabIndex={0}>
      {sources.length > 0 && (
        <Stack gap={6}>
          {sources.map((source, i) => (
            <MarkedText key={i} source={source} />
          ))}
          <Text size="xs" c="dimmed">
            <mark data-use="used">Used</mark> <mark data-use="unused">Understood, not needed</mark>{' '}
            <mark data-use="doubtful">Needs a look</mark> Other words were not used.
          </Text>
        </Stack>
      )}
      {doubts.length + notes.length > 0 && (
        <Stack gap={6}>
          <Warnings warnings={doubts} />
          {notes.map((note) => (
            <Note key={note} tone="info">
              {note}
            </Note>
          ))}
        </Stack>
      )}
    </section>
  );
}

const MarkedText = ({ source }: { source: SourceText }) => (
  <div className="source-text">
    {stretchesOf(source).map(({ text, use, note }, i) =>
      use ? (
        <mark key={i} data-use={use} title={note}>
          {text}
        </mark>
      ) : (
        text
      ),
    )}
  </div>
);
