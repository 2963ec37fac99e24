import { Text } from '@mantine/core';
import { answer, api, asBody } from '../api/client';
import type { Site } from '../api/types';
import { FormDialog } from '../form/FormDialog';
import { ObjectFields } from '../form/SchemaFields';
import { now } from '../time/clock';
import { floorToMinute, toInstant } from '../time/time';
import { toast } from '../ui/toast';
import { useObservationSchema } from './readings';

export function ObservationDialog({ site: { id, name }, onClose }: { site: Site; onClose: () => void }) {
  const schema = useObservationSchema();
  return (
    <FormDialog
      title={`Readings at ${name}`}
      confirm="Save the readings"
      size="1120px"
      initial={{ observedAt: toInstant(floorToMinute(now())) }}
      schema={schema}
      save={async (doc) => {
        const { warnings } = await answer(
          api.POST('/api/v1/sites/{id}/observations', { params: { path: { id } }, body: asBody(doc) }),
        );
        toast(['Readings saved.', ...warnings].join(' '), warnings.length > 0 ? 'warn' : 'info');
      }}
      onClose={onClose}
    >
      <Text c="dimmed">They are broadcast for as long as they are fresh. Leave empty what was not measured.</Text>
      <ObjectFields pointer="" schema={schema} />
    </FormDialog>
  );
}
