import { answer, api, byId } from '../api/client';
import type { Station } from '../api/types';
import { Dialog } from '../ui/Dialog';

export default function SilenceDialog({ station, onClose }: { station: Station; onClose: () => void }) {
  const { id, name, health } = station;
  return health.silencedBy ? (
    <Dialog
      title={`Resume sending on ${name}?`}
      confirm="Resume"
      action={() => answer(api.POST('/api/v1/stations/{id}/resume', byId(id)))}
      onClose={onClose}
    >
      It was silenced by {health.silencedBy}. Cancellations go out first, then everything that is still in force.
    </Dialog>
  ) : (
    <Dialog
      title={`Silence ${name}?`}
      confirm="Silence"
      danger
      action={() => answer(api.POST('/api/v1/stations/{id}/silence', byId(id)))}
      onClose={onClose}
    >
      From now on it sends nothing, not even cancellations, until someone resumes it. Ships keep what they already have.
    </Dialog>
  );
}
