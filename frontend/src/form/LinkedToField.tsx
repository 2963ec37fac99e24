import { useMessages } from '../api/messageLists';
import { CodeField, type FieldProps } from './fields';

/** The message that a text belongs to. */
export function LinkedToField(props: FieldProps) {
  const messages = useMessages(['active', 'scheduled']).data ?? [];
  const codes = messages
    .filter((message) => message.linkageId !== undefined && message.type !== 'text')
    .map((message) => ({ value: message.id, title: `${message.title} (linkage ID ${message.linkageId ?? ''})` }));
  return (
    <CodeField
      {...props}
      description="Ships show the text with that message."
      placeholder="No other message"
      codes={codes}
    />
  );
}
