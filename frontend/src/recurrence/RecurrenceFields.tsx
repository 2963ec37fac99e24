import { Button, Checkbox, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { Preview } from '../api/types';
import { useField, useForm } from '../form/context';
import { TextField } from '../form/fields';
import { asDoc, asList, asText } from '../form/json';
import { now } from '../time/clock';
import { toInstant } from '../time/time';
import { browserZone } from '../time/zones';
import { Occurrences } from './Occurrences';
import { clockOf, firstPeriod, ruleOf, WEEKDAYS, weeklyOf, type Weekly } from './weekly';

type Hours = [from: string, to: string];

const WORKING_DAYS = ['MO', 'TU', 'WE', 'TH', 'FR'];

/** Weekdays, hours and a last date. The content's own start and end follow them, as those of the first occurrence. */
export function RecurrenceFields({ preview }: { preview?: Preview }) {
  const { doc, set } = useForm();
  const { start, end } = asDoc(doc.content);
  const recurrence = asDoc(doc.recurrence);
  const weekly = weeklyOf(asText(recurrence.rule));
  const except = asList(recurrence.except).map(asText);
  const hours: Hours = [clockOf(start, recurrence).slice(11), clockOf(end, recurrence).slice(11)];
  // So that a weekday that is ticked again can be the first again.
  const [asked, setAsked] = useState<{ date: string; start?: string }>();
  const firstDate = (asked?.start === start ? asked?.date : undefined) ?? clockOf(start, recurrence).slice(0, 10);

  function place(date: string, days: string[], times: Hours, zone: string) {
    const period = firstPeriod(date || toInstant(now()).slice(0, 10), days, times, zone);
    if (!period.start || !period.end) return;
    setAsked({ date, start: period.start });
    set('/content/start', period.start);
    set('/content/end', period.end);
  }

  function begin() {
    const zone = browserZone();
    const from = clockOf(start, { zone }) || `${clockOf(toInstant(now()), { zone }).slice(0, 10)}T08:00`;
    const to = start === undefined ? '' : clockOf(end, { zone }).slice(11);
    set('/recurrence', { rule: ruleOf({ days: WORKING_DAYS }), zone });
    place(from.slice(0, 10), WORKING_DAYS, [from.slice(11), to || '16:00'], zone);
  }

  function change(rule: Weekly, times = hours, zone = asText(recurrence.zone)) {
    set('/recurrence', { ...recurrence, rule: ruleOf(rule), zone });
    place(firstDate, rule.days, times, zone);
  }

  return (
    <Stack gap="xs">
      <Checkbox
        label="Again on later days"
        checked={doc.recurrence !== undefined}
        error={useField('/recurrence', true).error}
        onChange={(event) => (event.target.checked ? begin() : set('/recurrence', undefined))}
      />
      {weekly && <WeeklyFields weekly={weekly} hours={hours} zone={asText(recurrence.zone)} onChange={change} />}
      {doc.recurrence !== undefined && !weekly && (
        <div className="field-grid">
          <TextField pointer="/recurrence/rule" label="Rule (RFC 5545)" required />
          <TextField pointer="/recurrence/zone" label="Time zone" required />
        </div>
      )}
      {doc.recurrence !== undefined && preview?.recurrence && (
        <Occurrences
          message={preview}
          onSkip={(date) => set('/recurrence/except', [...new Set([...except, date])].sort())}
        />
      )}
      {except.length > 0 && (
        <Group gap={4}>
          <Text c="dimmed">Skipped:</Text>
          {except.map((date) => (
            <Button
              key={date}
              variant="default"
              size="compact-xs"
              aria-label={`Put back ${date}`}
              onClick={() =>
                set(
                  '/recurrence/except',
                  except.filter((other) => other !== date),
                )
              }
            >
              {date} ×
            </Button>
          ))}
        </Group>
      )}
    </Stack>
  );
}

interface WeeklyProps {
  weekly: Weekly;
  hours: Hours;
  zone: string;
  onChange: (weekly: Weekly, hours?: Hours, zone?: string) => void;
}

function WeeklyFields({ weekly, hours: [from, to], zone, onChange }: WeeklyProps) {
  const zones = [...new Set(['UTC', zone, ...Intl.supportedValuesOf('timeZone')])];
  return (
    <>
      <Group gap={4} grow wrap="nowrap" role="group" aria-label="Weekdays">
        {Object.entries(WEEKDAYS).map(([code, name]) => {
          const on = weekly.days.includes(code);
          const days = on ? weekly.days.filter((day) => day !== code) : [...weekly.days, code];
          return (
            <Button
              key={code}
              size="compact-sm"
              px={4}
              variant={on ? 'filled' : 'default'}
              aria-pressed={on}
              onClick={() => days.length > 0 && onChange({ ...weekly, days })}
            >
              {name}
            </Button>
          );
        })}
      </Group>
      <div className="field-grid">
        <TextInput
          type="time"
          label="Each day from"
          value={from}
          onChange={({ target }) => target.value && onChange(weekly, [target.value, to])}
        />
        <TextInput
          type="time"
          label="Each day until"
          value={to}
          onChange={({ target }) => target.value && onChange(weekly, [from, target.value])}
        />
        <NativeSelect
          label="On the clocks of"
          data={zones}
          value={zone}
          onChange={({ target }) => onChange(weekly, [from, to], target.value)}
        />
        <TextInput
          type="date"
          label="Last date"
          description={!weekly.lastDate && (weekly.count ? `After ${weekly.count} times` : 'Until cancelled')}
          value={weekly.lastDate ?? ''}
          error={useField('/recurrence/rule').error}
          onChange={({ target }) => onChange({ days: weekly.days, lastDate: target.value || undefined })}
        />
      </div>
    </>
  );
}
