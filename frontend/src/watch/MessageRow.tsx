import { Stack } from '@mantine/core';
import { useEffect, useRef } from 'react';
import type { Message } from '../api/types';
import { shapesOf } from '../geo/figures';
import { describeShape, textOf } from '../messages/describe';
import { HeldUp } from '../messages/Delivery';
import { MessageActions } from '../messages/MessageActions';
import { StateTags } from '../messages/status';
import { LastOutcome, NextTransmission, TimeLeft } from '../messages/Timing';
import { Warnings } from '../ui/Note';

interface Props {
  message: Message;
  selected: boolean;
  onSelect: (id?: string) => void;
}

export function MessageRow({ message, selected, onSelect }: Props) {
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (selected) row.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  const [shape] = shapesOf(message.asReceived);
  const about = [
    message.destination && `To ${message.destinationName ?? message.destination}`,
    textOf(message.asReceived) || (shape && describeShape(shape)),
  ];
  return (
    <li ref={row} data-selected={selected ? '' : undefined}>
      <button
        type="button"
        className="row"
        aria-expanded={selected}
        onClick={() => onSelect(selected ? undefined : message.id)}
      >
        <span className="row-line">
          <strong className="row-title">{message.title}</strong>
          <StateTags message={message} />
        </span>
        <span className="row-line">
          <span className="row-about muted">{about.filter(Boolean).join(': ')}</span>
          <TimeLeft message={message} />
        </span>
        {message.state !== 'draft' && (
          <span className="row-line">
            <LastOutcome message={message} />
            <NextTransmission at={message.nextTransmissionAt} stations={message.stations} />
          </span>
        )}
        <HeldUp message={message} />
      </button>
      {selected && (
        <Stack gap={6} px={14} pb={10}>
          <Warnings warnings={message.warnings} />
          <MessageActions message={message} brief />
        </Stack>
      )}
    </li>
  );
}
