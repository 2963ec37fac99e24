import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { answer, api, asBody, byId } from '../api/client';
import type { Message } from '../api/types';
import { Chart } from '../chart/Chart';
import { ShapeLayer } from '../chart/ShapeLayer';
import { InView } from '../chart/view';
import { asDoc } from '../form/json';
import { Dialog } from '../ui/Dialog';
import { Loaded } from '../ui/Loaded';
import { chartItemOf } from './chartItem';
import { Summary } from './Summary';

interface Props {
  message: Message;
  onClose: () => void;
}

/** Shows the request that waits, which for a revision is not what the message is sending now. */
export function Approve({ message, onClose }: Props) {
  const { id = '', by, request, authors = [] } = message.approval ?? {};
  const preview = useQuery({
    queryKey: ['approval', id],
    queryFn: () =>
      answer(api.POST('/api/v1/preview', { params: { query: { revises: message.id } }, body: asBody(asDoc(request)) })),
  });
  return (
    <Dialog
      title={`Approve what ${by ?? 'its author'} has asked to send?`}
      confirm="Approve and send"
      size="lg"
      disabled={!preview.data}
      action={() => answer(api.POST('/api/v1/approvals/{id}/approve', byId(id)))}
      onClose={onClose}
    >
      <Loaded query={preview}>
        {(asked) => {
          const item = chartItemOf({ ...asked, id: message.id });
          return (
            <>
              {item.shapes.length > 0 && (
                <div style={{ display: 'flex', height: 220 }}>
                  <Chart>
                    <ShapeLayer items={[item]} />
                    <InView shapes={item.shapes} when={id} />
                  </Chart>
                </div>
              )}
              <Summary message={asked} />
              <Text c="dimmed">It cannot be approved by {authors.join(' or ')}, who wrote it or asked for it.</Text>
            </>
          );
        }}
      </Loaded>
    </Dialog>
  );
}

export function Reject({ message, onClose }: Props) {
  return (
    <Dialog
      title={`Turn down the request for “${message.title}”?`}
      confirm="Turn down"
      danger
      action={() => answer(api.POST('/api/v1/approvals/{id}/reject', byId(message.approval?.id ?? '')))}
      onClose={onClose}
    >
      <Text>
        {message.state === 'awaiting-approval'
          ? 'It becomes a draft again. Nothing goes out.'
          : 'The revision is dropped, and the message goes on as it is.'}
      </Text>
    </Dialog>
  );
}
