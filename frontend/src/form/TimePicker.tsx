import { ActionIcon } from '@mantine/core';
import { IconCalendar } from '@tabler/icons-react';
import { useRef } from 'react';
import { parseTyped, toInstant } from '../time/time';

interface Props {
  of: string;
  time?: number;
  onPick: (instant?: string) => void;
}

/** The browser's own calendar, whose clock time is taken as UTC. */
export function TimePicker({ of, time, onPick }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={input}
        className="time-picker"
        type="datetime-local"
        tabIndex={-1}
        aria-hidden
        value={time === undefined ? '' : toInstant(time).slice(0, 16)}
        onChange={(event) => onPick(parseTyped(event.target.value))}
      />
      <ActionIcon
        variant="subtle"
        color="gray"
        size="sm"
        tabIndex={-1}
        title={`Calendar: ${of.toLowerCase()}`}
        onClick={() => input.current?.showPicker()}
      >
        <IconCalendar size={15} />
      </ActionIcon>
    </>
  );
}
