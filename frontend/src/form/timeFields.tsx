import { Button, Group, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { now } from '../time/clock';
import {
  asMillis,
  DAY,
  floorToMinute,
  formatDuration,
  formatLocal,
  formatSpan,
  formatTyped,
  HOUR,
  MINUTE,
  parseDuration,
  toInstant,
} from '../time/time';
import { readTime } from '../time/typed';
import { TimePicker } from './TimePicker';
import { FormContext, useField, useForm, useTyped } from './context';
import { sentence } from './faults';
import { CodeField, type FieldProps } from './fields';
import { asText, valueAt } from './json';

const PATTERN = 'YYYY-MM-DD hh:mm';

function show(value: unknown): string {
  const time = asMillis(value);
  return time === undefined ? asText(value) : formatTyped(time);
}

interface InstantProps extends FieldProps {
  offerNow?: boolean;
  /** A time of day alone means the last such time, and not the next. */
  past?: boolean;
  /** A time of day alone means the first such time after this one. */
  after?: number;
}

export function InstantField({
  pointer,
  label,
  placeholder = PATTERN,
  required,
  offerNow = true,
  past = false,
  after,
}: InstantProps) {
  const { value, set } = useField(pointer);
  const typed = useTyped(
    pointer,
    show,
    (text) => readTime(text, after === undefined ? now() - (past ? DAY - 5 * MINUTE : HOUR) : after + MINUTE) ?? text,
  );
  const time = asMillis(value);
  const unreadable = value !== undefined && time === undefined;

  return (
    <TextInput
      autoComplete="off"
      label={`${label} (UTC)`}
      placeholder={placeholder}
      required={required}
      {...typed}
      error={
        typed.error && unreadable ? sentence(`Write it as ${PATTERN}, 14:30, 14:30 LT or 231430Z DEC`) : typed.error
      }
      description={time !== undefined && formatLocal(time)}
      rightSectionWidth={offerNow && value === undefined ? 68 : 30}
      rightSection={
        <Group gap={0} wrap="nowrap">
          {offerNow && value === undefined && (
            <Button
              variant="default"
              size="compact-xs"
              px={4}
              title="Fill in the time now, to change it"
              onClick={() => set(toInstant(floorToMinute(now())))}
            >
              now
            </Button>
          )}
          <TimePicker of={label} time={time} onPick={set} />
        </Group>
      }
    />
  );
}

/** A time on the clocks of the place itself, which a few old layouts carry. */
export function LocalTimeField({ pointer, ...rest }: FieldProps) {
  const typed = useTyped(
    pointer,
    (value) => asText(value).replace('T', ' '),
    (text) => text.trim().replace(/^([\d-]+) +/, '$1T'),
  );
  return <TextInput autoComplete="off" placeholder={PATTERN} {...rest} {...typed} />;
}

const QUICK_SPANS = [30 * MINUTE, HOUR, 2 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 7 * DAY];

export function QuickSpans({
  chosen,
  onPick,
  prefix = '',
}: {
  chosen?: number;
  onPick: (span: number) => void;
  prefix?: string;
}) {
  return (
    <Group gap={4} grow wrap="nowrap" preventGrowOverflow={false} role="group" aria-label="Quick durations">
      {QUICK_SPANS.map((span) => (
        <Button
          key={span}
          size="compact-sm"
          px={4}
          variant={span === chosen ? 'filled' : 'default'}
          aria-pressed={span === chosen}
          onClick={() => onPick(span)}
        >
          {prefix + formatSpan(span)}
        </Button>
      ))}
    </Group>
  );
}

/** The end of a span that starts now is rounded up: a warning must not lapse early. */
export const endAfter = (start: unknown, span: number): string =>
  toInstant((asMillis(start) ?? floorToMinute(now()) + MINUTE) + span);

/** The `start` and `end` of the object at `pointer`. */
export function PeriodField({ pointer, openEnded }: { pointer: string; openEnded: boolean }) {
  const form = useForm();
  const [start, end] = [`${pointer}/start`, `${pointer}/end`];
  const [quick, setQuick] = useState<{ span: number; end: string }>();
  const chosen = quick?.end === valueAt(form.doc, end) ? quick?.span : undefined;

  function last(span: number, from: unknown) {
    const until = endAfter(from, span);
    setQuick({ span, end: until });
    form.set(end, until);
  }

  // With a quick duration chosen, the end follows the start.
  function set(target: string, value: unknown) {
    form.set(target, value);
    if (target === start && chosen !== undefined) last(chosen, value);
  }

  return (
    <Stack gap={6}>
      <FormContext value={{ ...form, set }}>
        <div className="field-grid">
          <InstantField pointer={start} label="From" placeholder="At once" />
          <InstantField
            pointer={end}
            label="Until"
            placeholder={openEnded ? 'Cancelled' : PATTERN}
            offerNow={false}
            after={asMillis(valueAt(form.doc, start)) ?? now()}
          />
        </div>
      </FormContext>
      <QuickSpans chosen={chosen} onPick={(span) => last(span, valueAt(form.doc, start))} />
    </Stack>
  );
}

const INTERVALS = ['PT10S', 'PT30S', 'PT1M', 'PT2M', 'PT3M', 'PT6M', 'PT10M', 'PT12M', 'PT15M', 'PT30M', 'PT1H'];

export function DurationField({ choices = INTERVALS, ...rest }: FieldProps & { choices?: string[] }) {
  const own = asText(useField(rest.pointer).value);
  const all = [...new Set(own ? [...choices, own] : choices)].sort(
    (a, b) => (parseDuration(a) ?? 0) - (parseDuration(b) ?? 0),
  );
  return <CodeField {...rest} codes={all.map((value) => ({ value, title: formatDuration(value) }))} />;
}
