import { Stack } from '@mantine/core';
import { memo, useEffect, useRef } from 'react';
import { useStationName } from '../api/queries';
import type { Message } from '../api/types';
import { usePalette } from '../chart/palette';
import { inkOf } from '../messages/chartItem';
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
  compact: boolean;
  /** Undefined if it cannot be ticked. */
  ticked?: boolean;
  onTick: (id: string, ticked: boolean) => void;
}

export const MessageRow = memo(function MessageRow({ message, selected, onSelect, compact, ticked, onTick }: Props) {
  const stationName = useStationName();
  const palette = usePalette();
  const brief = compact && !selected;
  const stations =
    message.stations.length > 2 ? `${message.stations.length} stations` : message.stations.map(stationName).join(', ');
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
    <li
      ref={row}
      className="message-row"
      data-selected={selected ? '' : undefined}
      style={{ borderRightColor: palette[inkOf(message)] }}
    >
      {ticked !== undefined && (
        <input
          type="checkbox"
          className="not-printed"
          aria-label={`Tick ${message.title}`}
          checked={ticked}
          onChange={({ target }) => onTick(message.id, target.checked)}
        />
      )}
      <button
        type="button"
        className="row"
        aria-expanded={selected}
        onClick={() => onSelect(selected ? undefined : message.id)}
      >
        {brief ? (
          <span className="row-line">
            <span className="row-about">
              <strong>{message.title}</strong>{' '}
              <span className="muted">{[stations, textOf(message.asReceived)].filter(Boolean).join(', ')}</span>
            </span>
            {message.state === 'active' && !message.simulated && !message.approval ? (
              <TimeLeft message={message} />
            ) : (
              <StateTags message={message} />
            )}
          </span>
        ) : (
          <>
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
                <span>
                  <span title={message.stations.map(stationName).join(', ')}>{stations}: </span>
                  <LastOutcome message={message} />
                </span>
                <NextTransmission at={message.nextTransmissionAt} stations={message.stations} />
              </span>
            )}
          </>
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
});
