import { SegmentedControl, Stack } from '@mantine/core';
import { useField, useForm } from './context';
import { asDoc, asText, only } from './json';
import { ListField } from './ListField';
import { PositionListField } from './PositionField';
import { schemaFor, variantsOf, type Schema } from './schema';
import { ObjectFields } from './SchemaFields';

const SHAPE_NAMES: Record<string, string> = {
  circle: 'Circle',
  polygon: 'Polygon',
  rectangle: 'Rectangle',
  sector: 'Sector',
  polyline: 'Line',
  point: 'Point',
};

export const NEW_AREA = { shape: 'circle' };

export function AreasField({ pointer, schema: { items = {}, maxItems } }: { pointer: string; schema: Schema }) {
  const { chart } = useForm();
  return (
    <ListField
      pointer={pointer}
      label="Areas"
      noun="Area"
      max={maxItems}
      blank={() => NEW_AREA}
      onAdd={(added) => chart?.pick({ pointer: added, kind: 'area' })}
    >
      {(item) => <AreaFields pointer={item} schema={items} />}
    </ListField>
  );
}

function AreaFields({ pointer, schema }: { pointer: string; schema: Schema }) {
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
          offered.includes(shape) ? [{ value: shape, label }] : [],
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
        <ObjectFields pointer={pointer} schema={own} />
      )}
    </Stack>
  );
}
