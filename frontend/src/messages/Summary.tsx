import { Stack, Text } from '@mantine/core';
import { obstacleOf } from '../api/health';
import { schemaOf, useMessageType, useStations } from '../api/queries';
import type { Preview } from '../api/types';
import { formatDistance } from '../geo/distance';
import { describeRecurrence } from '../recurrence/weekly';
import { useNow } from '../time/clock';
import { formatDuration, formatLocal, formatSpan, formatUtc, millis, MINUTE } from '../time/time';
import { Facts } from '../ui/Facts';
import { Note, Warnings } from '../ui/Note';
import { ExpectedWaits } from './Delivery';
import { Displays } from './Displays';
import { leadingVerdict } from './displayWords';
import { heldUp } from './deliveryWords';
import { describeContent, shipOf } from './describe';

/** What ships will get, in words, from the decoded bits. */
export function useReceivedFacts(message: Preview, except: string[] = []): [string, string][] {
  const info = useMessageType(message.type);
  return describeContent(message.asReceived, info && schemaOf(info, message.edition), ['linkedTo', ...except]);
}

const withLocal = (time: string) => `${formatUtc(time)} (${formatLocal(time)})`;

/** What the operator must tick before publishing something that no ship near it can hear. */
export const rangeDoubt = (message?: Preview) =>
  message?.outOfRange && "The position is right. Publish it although it is out of the stations' range.";

/** What publishing will do, for the last look before it is done. */
export function Summary({ message }: { message: Preview }) {
  const now = useNow(MINUTE);
  const stations = useStations().data?.filter(({ id }) => message.stations.includes(id)) ?? [];
  const names = (some: typeof stations) => some.map((station) => station.name).join(' and ');
  const simulated = stations.filter((station) => station.simulated);

  const { startsAt, endsAt, maxErrorM } = message;
  const ship = shipOf(message);
  const soonest = heldUp(message).length > 0 ? 'Now, but it must wait to be sent' : 'At once';
  const later = millis(startsAt) > now + 2 * MINUTE;
  const firstSent = message.delivery.find(({ reason }) => reason === 'scheduled')?.expectedAt;
  const every = formatDuration(message.every);
  const received = useReceivedFacts(message, ['start', 'end', 'notice']);
  return (
    <Stack gap="sm">
      <Text size="lg" fw={600}>
        {message.title}
      </Text>
      <Facts
        facts={[
          ...received,
          ['Recurs', message.recurrence && describeRecurrence(message.recurrence, message.content)],
          ['Starts', later ? withLocal(startsAt) : soonest],
          [
            'Ends',
            endsAt ? `${withLocal(endsAt)}, in ${formatSpan(millis(endsAt) - now)}` : 'Not until someone cancels it',
          ],
          [
            'Goes to',
            ship
              ? `${message.destinationName ? '' : 'The ship with '}${ship} only`
              : `All ships in range, every ${every}`,
          ],
          ['First sent', firstSent && withLocal(firstSent)],
          ['Urgent', message.urgent && 'Ahead of other new messages'],
          ['From', names(stations)],
          ['Largest error', maxErrorM >= 1 && formatDistance(maxErrorM)],
        ]}
      />
      <Warnings warnings={message.warnings} />
      <ExpectedWaits message={message} />
      {leadingVerdict(message.displays)?.shows === 'wrong' && <Displays displays={message.displays} />}
      {stations.filter(obstacleOf).map((station) => (
        <Note key={station.id} tone="bad">
          <strong>
            {station.name}: {obstacleOf(station)}.
          </strong>{' '}
          Nothing goes out from there while that lasts.
        </Note>
      ))}
      {simulated.length > 0 && (
        <Note tone="simulated">
          <strong>Simulated.</strong>{' '}
          {simulated.length === stations.length
            ? 'No ship will receive this.'
            : `Nothing goes on the air from ${names(simulated)}.`}
        </Note>
      )}
    </Stack>
  );
}
