import { TextField } from '../form/fields';
import { ListField } from '../form/ListField';

export function InstancesField({ label }: { label: string }) {
  return (
    <ListField pointer="/instances" label={label} noun="Instance" blank={() => ''}>
      {(item) => <TextField pointer={item} label="Instance name" required />}
    </ListField>
  );
}
