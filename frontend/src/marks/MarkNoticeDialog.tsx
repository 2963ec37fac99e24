import { SegmentedControl, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { answer, api, asBody, byId } from '../api/client';
import type { Message } from '../api/types';
import { Chart } from '../chart/Chart';
import { ShapeLayer } from '../chart/ShapeLayer';
import { InView } from '../chart/view';
import { useField } from '../form/context';
import { FormDialog } from '../form/FormDialog';
import type { Doc } from '../form/json';
import { chartItemOf } from '../messages/chartItem';
import { Failure } from '../ui/Note';
import { toast } from '../ui/toast';
import { itemsOfMarks } from './mark';
import { MarkListField } from './MarkListField';

const PLACINGS = [
  { value: 'centre', label: 'At its centre' },
  { value: 'corners', label: 'At its corners' },
] as const;

export function MarkNoticeDialog({ message, onClose }: { message: Message; onClose: () => void }) {
  const [at, setAt] = useState<'centre' | 'corners'>('centre');
  const proposed = useQuery({
    queryKey: ['proposed-marks', message.id, message.revision],
    queryFn: async () => {
      const load = async (placing: typeof at) =>
        (
          await answer(
            api.GET('/api/v1/messages/{id}/proposed-marks', {
              params: { path: { id: message.id }, query: { at: placing } },
            }),
          )
        ).items;
      return { centre: await load('centre'), corners: await load('corners') };
    },
  });
  async function publish(doc: Doc) {
    const { items } = await answer(api.POST('/api/v1/messages/{id}/marks', { ...byId(message.id), body: asBody(doc) }));
    const warnings = [...new Set(items.flatMap((mark) => mark.warnings))];
    const waits = items.some((mark) => mark.approval);
    const done = waits
      ? 'The marks wait for a second person to approve them.'
      : `${items.length === 1 ? 'The mark is' : `${items.length} marks are`} published.`;
    toast([done, ...warnings].join(' '), waits || warnings.length > 0 ? 'warn' : 'info');
  }
  if (!proposed.data) return <Failure error={proposed.error} />;
  return (
    <FormDialog
      key={at}
      title={`Also mark “${message.title}”`}
      confirm="Publish the marks"
      size="lg"
      initial={{ marks: proposed.data[at] }}
      save={publish}
      onClose={onClose}
    >
      <Text>
        Nearly every ship's display shows a mark. These are sent while the notice is in force, and end with it. They do
        not move if it is revised.
      </Text>
      <SegmentedControl aria-label="Where" data={[...PLACINGS]} value={at} onChange={setAt} />
      <Picture notice={message} />
      <MarkListField />
    </FormDialog>
  );
}

function Picture({ notice }: { notice: Message }) {
  const item = { ...chartItemOf(notice), label: undefined };
  return (
    <div style={{ display: 'flex', height: 240 }}>
      <Chart>
        <ShapeLayer items={[item, ...itemsOfMarks(useField('/marks').value)]} />
        <InView shapes={item.shapes} when={notice.id} />
      </Chart>
    </div>
  );
}
