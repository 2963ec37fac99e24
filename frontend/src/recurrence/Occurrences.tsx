import { Button, Group, Stack } from '@mantine/core';
import type { Preview } from '../api/types';
import { useNow } from '../time/clock';
import { millis, MINUTE, utcDate, utcTime } from '../time/time';
import { clockOf, weekdayOf, WEEKDAYS } from './weekly';

interface Props {
  message: Preview;
  /** Given the date in the recurrence's zone. */
  onSkip?: (date: string) => void;
}

export function Occurrences({ message: { occurrences, recurrence }, onSkip }: Props) {
  const now = useNow(MINUTE);
  return (
    <Stack component="ul" gap={2} m={0} p={0} aria-label="Next occurrences">
      {occurrences.map(({ start, end }) => {
        const [from, to] = [clockOf(start, recurrence), clockOf(end, recurrence)];
        const date = from.slice(0, 10);
        const day = date && `${Object.values(WEEKDAYS)[weekdayOf(date)] ?? ''} ${utcDate(date)}`;
        const verb = millis(start) <= now ? 'Call off' : 'Skip';
        return (
          <Group component="li" key={start} justify="space-between" wrap="nowrap">
            <span>
              {day}, {from.slice(11)} to {to.slice(11)} <span className="muted">({utcTime(start)} UTC)</span>
            </span>
            {onSkip && (
              <Button
                variant="default"
                size="compact-xs"
                flex="none"
                aria-label={`${verb} ${day}`}
                onClick={() => onSkip(date)}
              >
                {verb}
              </Button>
            )}
          </Group>
        );
      })}
    </Stack>
  );
}
