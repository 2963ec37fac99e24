import { TextField } from '../form/fields';

/** The ship that an addressed message goes to. */
export function DestinationField({ required }: { required: boolean }) {
  return (
    <TextField
      pointer="/destination"
      label="To one ship (MMSI)"
      placeholder={required ? 'Nine digits' : 'All ships'}
      required={required}
    />
  );
}
