import { Anchor, Text } from '@mantine/core';
import { useStations } from '../api/queries';
import { useForm } from '../form/context';
import { asList } from '../form/json';
import { reaches } from '../geo/coverage';
import { shapesOf } from '../geo/figures';

/** Proposes the stations that cover what was drawn, where they are not all chosen. A simulator only if no real one does. */
export function StationsInRange() {
  const { doc, set } = useForm();
  const shapes = shapesOf(doc.content);
  const covering = useStations().data?.filter((station) => reaches(station, shapes)) ?? [];
  const real = covering.filter(({ simulated }) => !simulated);
  const proposed = real.length > 0 ? real : covering;
  if (proposed.every(({ id }) => asList(doc.stations).includes(id))) return null;
  return (
    <Text c="dimmed">
      In range of {proposed.map(({ name }) => name).join(', ')}.{' '}
      <Anchor
        component="button"
        type="button"
        underline="always"
        onClick={() =>
          set(
            '/stations',
            proposed.map(({ id }) => id),
          )
        }
      >
        {proposed.length === 1 ? 'Send from there' : 'Send from these'}
      </Anchor>
    </Text>
  );
}
