import { useParams } from 'wouter';
import { useMessage, useMessageTypes, useStations } from '../api/queries';
import type { MessageType, Station } from '../api/types';
import { NEW_AREA } from '../form/AreasField';
import type { Doc } from '../form/json';
import { blankOf } from '../form/schema';
import { requestOf } from '../messages/request';
import { Loaded } from '../ui/Loaded';
import { Page } from '../ui/Page';
import { Resumed } from './Resumed';

export default function EditorPage() {
  const { id, type } = useParams();
  const types = useMessageTypes();
  const stations = useStations();
  return (
    <Loaded query={types}>
      {(all) => {
        if (id) return <Revision id={id} types={all} />;
        const info = all.find((other) => other.type === type);
        if (!info) return <Page title="No such kind of message" />;
        return (
          <Loaded query={stations}>
            {(known) => <Resumed info={info} fresh={{ request: blankRequest(info, known) }} />}
          </Loaded>
        );
      }}
    </Loaded>
  );
}

function Revision({ id, types }: { id: string; types: MessageType[] }) {
  return (
    <Loaded query={useMessage(id)}>
      {(message) => {
        const info = types.find((other) => other.type === message.type);
        const request = requestOf(message);
        return (
          info && (
            <Resumed info={info} message={message} fresh={{ request, base: { revision: message.revision, request } }} />
          )
        );
      }}
    </Loaded>
  );
}

function blankRequest(info: MessageType, stations: Station[]): Doc {
  const real = stations.filter((station) => !station.simulated);
  const candidates = real.length > 0 ? real : stations;
  const content = { ...blankOf(info.schema), type: info.type };
  return {
    // Among several, the operator chooses.
    stations: candidates.length === 1 ? candidates.map((station) => station.id) : [],
    content: 'areas' in content ? { ...content, areas: [NEW_AREA] } : content,
  };
}
