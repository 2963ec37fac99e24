import { SegmentedControl, TextInput } from '@mantine/core';
import { useState } from 'react';
import { METRES_PER_NM, round } from '../geo/distance';
import { useField, useTyped } from './context';
import { readDistance } from './distance';
import type { FieldProps } from './fields';
import { asText } from './json';
/** Nobody draws less on purpose. */
const SUSPECT_BELOW_M = 5;

/** Metres in the document; metres or nautical miles on the screen. */
export function DistanceField({ pointer, ...rest }: FieldProps) {
  const [unit, setUnit] = useState('m');
  const { value, set } = useField(pointer);
  const [lastTyped, setLastTyped] = useState<{ number: number; metres: number }>();
  const metresIn = (name: string) => (name === 'm' ? 1 : METRES_PER_NM);

  function read(number: number, inUnit: string) {
    const metres = round(number * metresIn(inUnit), 3);
    setLastTyped({ number, metres });
    return metres;
  }

  const typed = useTyped(
    pointer,
    (metres) => (typeof metres === 'number' ? String(round(metres / metresIn(unit), 4)) : asText(metres)),
    (text) => {
      const distance = readDistance(text, metresIn(unit));
      if (!distance) return text;
      return distance.unitM ? round(distance.number * distance.unitM, 3) : read(distance.number, unit);
    },
  );

  // Whoever types 2 and then picks NM means two miles. A distance that was drawn or loaded is only converted.
  function changeUnit(next: string) {
    if (lastTyped && lastTyped.metres === value) set(read(lastTyped.number, next));
    setUnit(next);
  }

  return (
    <TextInput
      autoComplete="off"
      {...rest}
      {...typed}
      error={typed.error && typeof value === 'string' ? 'Write it as 1000, 300 m, 0.5 NM or 2 cables.' : typed.error}
      description={
        typeof value === 'number' && value > 0 && value < SUSPECT_BELOW_M ? (
          <strong className="toned" data-tone="warn">
            Only {value} m. Did you mean NM?
          </strong>
        ) : (
          rest.description
        )
      }
      rightSectionWidth={76}
      rightSection={
        <SegmentedControl
          className="unit-switch"
          size="xs"
          aria-label="Unit"
          data={['m', 'NM']}
          value={unit}
          onChange={changeUnit}
        />
      }
    />
  );
}
