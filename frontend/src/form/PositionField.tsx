import { ActionIcon, Textarea, TextInput } from '@mantine/core';
import { IconCrosshair } from '@tabler/icons-react';
import { asPosition, formatPosition, parsePosition, POSITION_EXAMPLE } from '../geo/position';
import { useField, useForm, useTyped, type Picking } from './context';
import { sentence } from './faults';
import type { FieldProps } from './fields';
import { asList, asText, isDoc, stepsOf } from './json';

function show(value: unknown): string {
  const position = asPosition(value);
  if (position) return formatPosition(position);
  return isDoc(value) ? `${asText(value.lat)}, ${asText(value.lon)}` : asText(value);
}

const read = (text: string) => parsePosition(text) ?? text;

function PickButton({ target, label }: { target: Picking; label: string }) {
  const { chart } = useForm();
  if (!chart) return null;
  const armed = chart.picking?.pointer === target.pointer;
  return (
    <ActionIcon
      variant={armed ? 'filled' : 'default'}
      size={26}
      aria-label={label}
      title={label}
      aria-pressed={armed}
      onClick={() => chart.pick(armed ? undefined : target)}
    >
      <IconCrosshair size={16} />
    </ActionIcon>
  );
}

export function PositionField({ pointer, ...rest }: FieldProps) {
  return (
    <TextInput
      autoComplete="off"
      spellCheck={false}
      {...rest}
      placeholder={`e.g. ${POSITION_EXAMPLE}`}
      {...useTyped(pointer, show, read)}
      rightSection={<PickButton target={{ pointer, kind: 'position' }} label="Pick on the chart" />}
    />
  );
}

/** One position a line, so that a list can be pasted whole. */
export function PositionListField({ pointer, target, ...rest }: FieldProps & { target?: Picking }) {
  const { value, faults } = useField(pointer);
  const { chart } = useForm();
  const count = asList(value).length;

  function readLines(text: string) {
    // A line that was not touched keeps its value, which may be finer than what is shown.
    const shown = new Map(asList(value).map((point) => [show(point), point]));
    return text.split('\n').flatMap((line) => (line.trim() ? [shown.get(line) ?? read(line)] : []));
  }

  const typed = useTyped(pointer, (list) => asList(list).map(show).join('\n'), readLines);
  const errors = faults.slice(0, 5).map((fault) => {
    const [index] = stepsOf(fault.pointer.slice(pointer.length));
    return sentence(index === undefined ? fault.detail : `Point ${Number(index) + 1}: ${fault.detail}`);
  });
  return (
    <Textarea
      spellCheck={false}
      {...rest}
      {...typed}
      onFocus={() => chart?.pick(undefined)}
      error={errors.join(' ') || undefined}
      rows={Math.min(10, Math.max(4, count + 1))}
      placeholder={`One a line, e.g. ${POSITION_EXAMPLE}`}
      description={
        count > 0 &&
        `${count} ${count === 1 ? 'position' : 'positions'}. Drag a point to move it; Alt-click removes it.`
      }
      classNames={{ section: 'at-top' }}
      rightSection={<PickButton target={target ?? { pointer, kind: 'positions' }} label="Add points on the chart" />}
    />
  );
}
