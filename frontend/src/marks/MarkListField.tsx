import { schemaOf, useMessageType } from '../api/queries';
import { useForm } from '../form/context';
import { only } from '../form/json';
import { ListField } from '../form/ListField';
import type { Schema } from '../form/schema';
import { ObjectFields } from '../form/SchemaFields';
import { MARK, SPECIAL_MARK } from './mark';

/** The list `/marks`, with the fields in which its marks differ. */
export function MarkListField() {
  const { chart } = useForm();
  const info = useMessageType(MARK);
  if (!info) return null;
  const whole = schemaOf(info);
  const properties = only(whole.properties ?? {}, [
    'name',
    'aidType',
    'position',
    'kind',
    'mmsi',
  ]) as Schema['properties'];
  return (
    <ListField
      pointer="/marks"
      label="Marks"
      noun="Mark"
      max={500}
      blank={() => ({ aidType: SPECIAL_MARK })}
      onAdd={(added) => chart?.pick({ pointer: `${added}/position`, kind: 'position' })}
    >
      {(item) => <ObjectFields pointer={item} schema={{ ...whole, properties }} />}
    </ListField>
  );
}
