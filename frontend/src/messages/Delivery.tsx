import { useStationName } from '../api/queries';
import type { Delivery, Preview } from '../api/types';
import { useNow } from '../time/clock';
import { Ago } from '../time/Relative';
import { Facts } from '../ui/Facts';
import { Note } from '../ui/Note';
import { describeHeld, describeStatus, describeWait, heldUp } from './deliveryWords';

/** For each station: how far the message or its cancellation has got, and what ships may be showing. */
export function StationDeliveries({ delivery }: { delivery: Delivery[] }) {
  const stationName = useStationName();
  return <Facts facts={delivery.map((each) => [stationName(each.station), <StationDelivery delivery={each} />])} />;
}

export function DeliveryStatus({ delivery }: { delivery: Delivery }) {
  const [word, tone] = describeStatus(delivery);
  const proven = delivery.status === 'sent' || delivery.status === 'delivered';
  return (
    <span>
      <strong className="toned" data-tone={tone}>
        {word}
      </strong>{' '}
      {proven && delivery.provenAt && <Ago time={delivery.provenAt} />}
    </span>
  );
}

function StationDelivery({ delivery }: { delivery: Delivery }) {
  const now = useNow();
  return (
    <>
      <DeliveryStatus delivery={delivery} />
      <div>{describeWait(delivery, now)}</div>
      {!delivery.simulated && <div className="muted">{describeHeld(delivery)}</div>}
    </>
  );
}

/** In a list: the stations that hold a message up, which the newest outcome of another station would hide. */
export function HeldUp({ message }: { message: Preview }) {
  const stationName = useStationName();
  const now = useNow();
  const [first, ...more] = heldUp(message);
  if (!first) return null;
  return (
    <span className="toned" data-tone={describeStatus(first)[1]}>
      {stationName(first.station)}: {describeWait(first, now) || 'It is late.'}
      {more.length > 0 && ` Also on ${more.map(({ station }) => stationName(station)).join(', ')}.`}
    </span>
  );
}

/** Before publishing: where it would have to queue. */
export function ExpectedWaits({ message }: { message: Preview }) {
  const stationName = useStationName();
  const now = useNow();
  return message.delivery
    .filter(({ reason }) => reason === 'budget')
    .map((delivery) => (
      <Note key={delivery.station} tone="warn">
        <strong>{stationName(delivery.station)} is busy.</strong> {describeWait(delivery, now)}
        {!message.urgent && ' Mark it as urgent to send it ahead of other new messages.'}
      </Note>
    ));
}
