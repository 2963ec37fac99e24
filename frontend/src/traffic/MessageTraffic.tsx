import { Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { answer, api, byId } from '../api/client';
import type { Message } from '../api/types';
import { shapesOf } from '../geo/figures';
import { Utc } from '../time/Relative';
import { Facts } from '../ui/Facts';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Page';
import { SimulatedTag } from '../ui/Tag';
import { motionOf } from './motion';
import { nameOf, TRAFFIC_REFRESH_MS } from './queries';
import { Said } from './ReceivedList';

/** What the stations hear that bears on one message: a ship's answer, or the ships inside a notice. */
export function MessageTraffic({ message }: { message: Message }) {
  if (message.type.endsWith('interrogation')) return message.state !== 'draft' && <Answers id={message.id} />;
  const encloses =
    message.type === 'area-notice' &&
    shapesOf(message.asReceived).some(({ shape }) => shape !== 'point' && shape !== 'polyline');
  return encloses && <ShipsInside id={message.id} />;
}

function Answers({ id }: { id: string }) {
  const answers = useQuery({
    queryKey: ['received', 'answers', id],
    queryFn: async () => (await answer(api.GET('/api/v1/messages/{id}/answers', byId(id)))).items,
    refetchInterval: TRAFFIC_REFRESH_MS,
  });
  return (
    <Section title="The ship's answer">
      <Loaded query={answers}>
        {(all) =>
          all.length === 0 ? (
            <Text c="dimmed">None so far. Many ships have nothing aboard that answers.</Text>
          ) : (
            <Stack gap="xs">
              {all.map((received) => (
                <div key={received.id} className="card answer">
                  <Said received={received} />
                  <Text size="xs" c="dimmed">
                    From {received.sourceName ?? received.source}, <Utc time={received.at} seconds />{' '}
                    {received.simulated && <SimulatedTag />}
                  </Text>
                </div>
              ))}
            </Stack>
          )
        }
      </Loaded>
    </Section>
  );
}

function ShipsInside({ id }: { id: string }) {
  const inside = useQuery({
    queryKey: ['message', id, 'vessels'],
    queryFn: async () => (await answer(api.GET('/api/v1/messages/{id}/vessels', byId(id)))).items,
    refetchInterval: TRAFFIC_REFRESH_MS,
  });
  return (
    <Section title="Ships inside now">
      <Loaded query={inside}>
        {(vessels) =>
          vessels.length === 0 ? (
            <Text c="dimmed">None that a station has heard in the last ten minutes.</Text>
          ) : (
            <Facts
              facts={vessels.map((vessel) => [
                nameOf(vessel),
                <>
                  {[vessel.name && vessel.mmsi, motionOf(vessel)].filter(Boolean).join(', ')}{' '}
                  {vessel.simulated && <SimulatedTag />}
                </>,
              ])}
            />
          )
        }
      </Loaded>
    </Section>
  );
}
