import { schemaOf, useMessageType } from '../api/queries';
import { useForm } from '../form/context';
import { without } from '../form/json';
import { ListField } from '../form/ListField';
import type { Schema } from '../form/schema';
import { ObjectFields } from '../form/SchemaFields';
import { MARK, SPECIAL_MARK } from './mark';

/** The list `/marks`, whose times are those of their set or their notice. */
export function MarkListField() {
  const { chart } = useForm();
  const info = useMessageType(MARK);
  if (!info) return null;
  const whole = schemaOf(info);
  const properties = without(whole.properties ?? {}, 'start', 'end', 'linkedTo') as Schema['properties'];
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
