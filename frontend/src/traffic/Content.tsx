import { schemaOf, useMessageType } from '../api/queries';
import { asDoc, asText } from '../form/json';
import { describeContent } from '../messages/describe';
import { Facts } from '../ui/Facts';

/** A decoded content of any type, in words. */
export function Content({ content, edition }: { content: unknown; edition?: string }) {
  const info = useMessageType(asDoc(content).type);
  return (
    <div>
      <strong>{info?.title ?? asText(asDoc(content).type)}</strong>
      {edition && <span className="muted"> ({edition})</span>}
      <Facts facts={describeContent(content, info && schemaOf(info, edition))} />
    </div>
  );
}
