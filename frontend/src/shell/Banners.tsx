import { IconPlugConnectedX } from '@tabler/icons-react';
import { signInNeeded } from '../api/client';
import { useOutage } from '../api/health';
import { useStations } from '../api/queries';
import { utcTime } from '../time/time';

export function LostBanner() {
  const outage = useOutage();
  const expired = signInNeeded.useValue();
  if (!outage || expired) return null;
  const { since, cause } = outage;
  return (
    <div className="banner lost" role="alert">
      <IconPlugConnectedX size={22} aria-hidden />
      <span>
        <strong>
          {cause ? 'The server has been failing' : 'No contact with the server'} since {utcTime(since, true)} UTC.
        </strong>{' '}
        {cause} This screen is out of date, and it is not known whether anything is going out. Trying again.
      </span>
    </div>
  );
}

export function SimulatedBanner() {
  const stations = useStations().data ?? [];
  const names = stations.filter((station) => station.simulated).map((station) => station.name);
  if (names.length === 0) return null;
  return (
    <div className="banner" data-tone="simulated">
      <strong>SIMULATED</strong>
      <span>
        {names.length === stations.length
          ? 'No real station is connected. Nothing goes on the air.'
          : `Nothing goes on the air from ${names.join(' or ')}.`}
      </span>
    </div>
  );
}
