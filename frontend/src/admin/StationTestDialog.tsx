import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { answer, api, byId } from '../api/client';
import type { Schemas, Station } from '../api/types';
import { Loaded } from '../ui/Loaded';
import { Failure, Note } from '../ui/Note';
import { Section } from '../ui/Page';

type Finding = Schemas['TestFinding'];

const TOPICS: Record<Finding['topic'], string> = {
  link: 'The link',
  heard: 'What was heard',
  answered: 'What was answered',
};
const TONES = { good: 'good', unsure: 'warn', bad: 'bad' } as const;

export function StationTestDialog({ station, onClose }: { station: Station; onClose: () => void }) {
  const findings = useQuery({
    queryKey: ['station', station.id, 'test'],
    queryFn: async () => (await answer(api.GET('/api/v1/stations/{id}/test', byId(station.id)))).items,
    refetchInterval: 2000,
  });
  const send = useMutation({ mutationFn: () => answer(api.POST('/api/v1/stations/{id}/test', byId(station.id))) });
  return (
    <Modal opened onClose={onClose} title={`Test ${station.name}`} size="lg" withCloseButton={false}>
      <Stack gap="sm">
        <Loaded query={findings}>
          {(all) =>
            Object.entries(TOPICS)
              .filter(([topic]) => all.some((finding) => finding.topic === topic))
              .map(([topic, title]) => (
                <Section key={topic} title={title}>
                  <Stack gap={4}>
                    {all
                      .filter((finding) => finding.topic === topic)
                      .map(({ verdict, text, change }, i) => (
                        <Note key={i} tone={TONES[verdict]}>
                          {text} {change && <strong>{change}</strong>}
                        </Note>
                      ))}
                  </Stack>
                </Section>
              ))
          }
        </Loaded>
        <Text c="dimmed">
          {station.simulated
            ? 'Nothing goes on the air from this station.'
            : 'A test text puts the word TEST on the air. It sounds no alert on a bridge.'}
        </Text>
        {send.data?.approval && <Note tone="warn">The test text waits for a second person's approval.</Note>}
        <Failure error={send.error} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose} data-autofocus>
            Close
          </Button>
          <Button loading={send.isPending} onClick={() => send.mutate()}>
            Send a test text
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
