import type { ReactNode } from 'react';

export type Tone = 'good' | 'info' | 'warn' | 'bad' | 'plain' | 'simulated';

export function Tag({ tone, title, children }: { tone: Tone; title?: string; children: ReactNode }) {
  return (
    <span className="tag" data-tone={tone} title={title}>
      {children}
    </span>
  );
}

export const SimulatedTag = () => (
  <Tag tone="simulated" title="Nothing goes on the air">
    Simulated
  </Tag>
);
