import { Text } from '@mantine/core';
import { answer, api, asBody } from '../api/client';
import { TextField } from '../form/fields';
import { FormDialog } from '../form/FormDialog';
import type { Timeless } from '../messages/request';
import { formatSpan, MINUTE } from '../time/time';
import { toast } from '../ui/toast';

export function SaveTemplateDialog({
  name,
  timeless: { request, span },
  onClose,
}: {
  name?: string;
  timeless: Timeless;
  onClose: () => void;
}) {
  return (
    <FormDialog
      title="Keep as a template"
      initial={{ name, request, lasts: span && `PT${span / MINUTE}M` }}
      save={async (template) => {
        await answer(api.POST('/api/v1/templates', { body: asBody(template) }));
        toast('Template kept.');
      }}
      onClose={onClose}
    >
      <TextField pointer="/name" label="Name" required />
      <Text c="dimmed">
        A message made from it starts at once{span ? ` and lasts ${formatSpan(span)}` : ''}, unless you change that.
      </Text>
    </FormDialog>
  );
}
