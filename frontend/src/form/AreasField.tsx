import { SegmentedControl, Stack } from '@mantine/core';
import { useState, type ComponentType } from 'react';
import type { Place } from '../chart/places';
import { PlaceSearch } from '../chart/PlaceSearch';
import { shapesOf } from '../geo/figures';
import { Warnings } from '../ui/Note';
import { useField, useForm } from './context';
import { asDoc, asList, asText, only } from './json';
import { ListField } from './ListField';
import { PositionListField } from './PositionField';
import { schemaFor, variantsOf, type Schema } from './schema';

const SHAPE_NAMES: Record<string, string> = {
  circle: 'Circle',
  polygon: 'Polygon',
  rectangle: 'Rectangle',
  sector: 'Sector',
  polyline: 'Line',
  point: 'Point',
};

export const NEW_AREA = { shape: 'circle' };

interface Props {
  pointer: string;
  schema: Schema;
  /** Only shapes that a ship can be inside. */
  enclosing?: boolean;
  /** Draws the fields of one shape. */
  fields: ComponentType<{ pointer: string; schema: Schema }>;
}

export function AreasField({ pointer, schema: { items = {}, maxItems }, ...rest }: Props) {
  const { chart } = useForm();
  const { value, set } = useField(pointer);
  const [doubts, setDoubts] = useState<string[]>([]);

  /** It takes the place of an area that has no position yet, and is added to the others. */
  function add(place: Place) {
    const placed = asList(value).filter((area) => ['center', 'corner', 'points'].some((name) => name in asDoc(area)));
    const areas = [...placed, ...place.areas];
    set(areas);
    setDoubts(place.doubts);
    chart?.pick(undefined);
    chart?.show(shapesOf({ areas }));
  }

  return (
    <Stack gap={6}>
      <PlaceSearch label="A place of the port" onPick={add} />
      <Warnings warnings={doubts} />
      <ListField
        pointer={pointer}
        label="Areas"
        noun="Area"
        max={maxItems}
        blank={() => NEW_AREA}
        onAdd={(added) => chart?.pick({ pointer: added, kind: 'area' })}
      >
        {(item) => <AreaFields pointer={item} schema={items} {...rest} />}
      </ListField>
    </Stack>
  );
}

function AreaFields({ pointer, schema, enclosing, fields: Fields }: Props) {
  const { chart } = useForm();
  const { value, set } = useField(pointer);
  const offered = variantsOf(schema)?.options.map((option) => option.value) ?? [];
  const own = schemaFor(schema, value);
  const points = own.properties?.points;

  function reshape(shape: string) {
    // A centre or a list of points carries over to a shape that has one.
    const kept = only(asDoc(value), Object.keys(schemaFor(schema, { shape }).properties ?? {}));
    set({ ...kept, shape });
    chart?.pick({ pointer, kind: 'area' });
  }

  return (
    <Stack gap={6}>
      <SegmentedControl
        size="xs"
        fullWidth
        aria-label="Shape"
        data={Object.entries(SHAPE_NAMES).flatMap(([shape, label]) =>
          offered.includes(shape) && !(enclosing && ['polyline', 'point'].includes(shape))
            ? [{ value: shape, label }]
            : [],
        )}
        value={asText(asDoc(value).shape)}
        onChange={reshape}
      />
      {points ? (
        <PositionListField
          pointer={`${pointer}/points`}
          label={points.title ?? 'Points'}
          target={{ pointer, kind: 'area' }}
          required
        />
      ) : (
        <Fields pointer={pointer} schema={own} />
      )}
    </Stack>
  );
}
