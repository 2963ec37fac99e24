import { obstacleOf, useOutage } from '../api/health';
import { useStations } from '../api/queries';
import type { Station } from '../api/types';
import { Ago } from '../time/Relative';
import { Meter } from '../ui/Meter';
import { SimulatedTag, Tag } from '../ui/Tag';
import { SilenceButton } from './SilenceButton';

/** So many fit with all their words. */
const FEW = 4;

export function StationStrip() {
  const stations = useStations().data;
  return (
    // Of many stations only two rows show, so those in trouble come first.
    <footer className="station-strip" aria-label="Stations" tabIndex={0}>
      {stations
        ?.toSorted((a, b) => Number(!obstacleOf(a)) - Number(!obstacleOf(b)))
        .map((station) => (
          <StationStatus key={station.id} station={station} brief={stations.length > FEW} />
        ))}
      {stations?.length === 0 && (
        <div className="station-status">
          <Tag tone="bad">No station</Tag> Nothing can go out until an admin adds one.
        </div>
      )}
    </footer>
  );
}

export function HealthTag({ health }: { health: Station['health'] }) {
  if (useOutage() !== undefined) return <Tag tone="plain">Not known</Tag>;
  if (health.silencedBy)
    return (
      <Tag tone="bad" title={`By ${health.silencedBy}`}>
        Silenced
      </Tag>
    );
  if (health.link !== 'up') {
    return (
      <Tag tone="bad" title={health.detail}>
        Link down
      </Tag>
    );
  }
  return health.transmitter === 'failing' ? <Tag tone="bad">Transmitter failing</Tag> : <Tag tone="good">Link up</Tag>;
}

function StationStatus({ station, brief }: { station: Station; brief: boolean }) {
  const { name, simulated, health, slotsPerMinute } = station;
  return (
    <div className="station-status">
      <strong>{name}</strong>
      {simulated && <SimulatedTag />}
      <HealthTag health={health} />
      <Meter
        label={`Slot load of ${name}`}
        value={health.slotsUsed}
        max={slotsPerMinute}
        tone={health.slotsUsed >= 0.8 * slotsPerMinute ? 'warn' : 'info'}
        width={brief ? 28 : 64}
      />
      <span hidden={brief}>
        {health.slotsUsed} of {slotsPerMinute} slots a minute
      </span>
      <span className="muted" hidden={brief}>
        {health.lastHeardAt ? (
          <>
            heard <Ago time={health.lastHeardAt} />
          </>
        ) : (
          'not heard yet'
        )}
      </span>
      <SilenceButton station={station} />
    </div>
  );
}
