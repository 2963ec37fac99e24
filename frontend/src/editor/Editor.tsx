import { Box, Group, Stack, Title } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { schemaOf } from '../api/queries';
import type { Message, MessageType } from '../api/types';
import { FormContext, type Form, type Picking } from '../form/context';
import { asDoc, asText, valueAt, withValue, type Doc } from '../form/json';
import { ObjectFields } from '../form/SchemaFields';
import { figuresOf, type Shape } from '../geo/figures';
import { FitChoices, WayOutLayer, waysOutOf } from '../imports/FitChoices';
import { OriginPanel } from '../imports/OriginPanel';

import { MARK } from '../marks/mark';
import { Closed, isClosed } from './Closed';
import { Conflict } from './Conflict';
import type { Work } from './drafts';
import { EditorActions } from './EditorActions';
import { EditorChart } from './EditorChart';
import { PreviewPanel } from './PreviewPanel';
import { SendingFields } from './SendingFields';
import { usePreview } from './usePreview';

interface Props {
  address: string;
  info: MessageType;
  /** The message being revised, as the server has it now. */
  message?: Message;
  initial: Work;
  /** What there is to say of work that was left here before. */
  earlier?: ReactNode;
  onChange: (work: Work) => void;
}

/** A new message starts with the chart ready for its first click. */
function firstPicking(request: Doc): Picking | undefined {
  const content = asDoc(request.content);
  if (figuresOf(content).length > 0) return undefined;
  if (content.areas) return { pointer: '/content/areas/0', kind: 'area' };
  if (content.type === MARK) return { pointer: '/content/position', kind: 'position' };
  return content.type === 'route' ? { pointer: '/content/waypoints', kind: 'positions' } : undefined;
}

export function Editor({ address, info, message, initial, earlier, onChange }: Props) {
  const [opened] = useState(initial);
  const [shown, show] = useState<Shape[]>([]);
  const [work, setWork] = useState(initial);
  const [picking, pick] = useState(() => firstPicking(initial.request));
  const [insisted, setInsisted] = useState(false);
  const { request, base } = work;
  const state = usePreview(request, message?.id);
  const schema = schemaOf(info, asText(request.edition));

  const keep = useEffectEvent(onChange);
  useEffect(() => {
    if (work !== opened) keep(work);
  }, [work, opened]);

  // The choices say what the fault of the fit does.
  const offersChoices = waysOutOf(state.refusal).length > 0;
  // An empty field is no mistake until the operator tries to go on.
  const faults = (state.refusal?.faults ?? []).filter(({ pointer }) => pointer !== '/fit' || !offersChoices);
  const missing = insisted
    ? []
    : faults.filter(({ pointer }) => isEmpty(valueAt(request, pointer)) && pointer !== '/fit');
  const form: Form = {
    doc: request,
    set: (pointer, value) => setWork((old) => ({ ...old, request: withValue(old.request, pointer, value) })),
    faults: faults.filter((fault) => !missing.includes(fault)),
    chart: { picking, pick, show },
  };
  const overtaken = message && base && message.revision > base.revision;

  return (
    <FormContext value={form}>
      <div className="split">
        <Box className="side" w={420}>
          <Group className="side-head" justify="space-between">
            <Title order={1} size="h2" fz="lg">
              {message ? `${message.state === 'draft' ? 'Edit draft' : 'Revise'}: ${message.title}` : info.title}
            </Title>
          </Group>
          <Stack className="side-body" gap="sm">
            {earlier}
            <SendingFields info={info} schema={schema} preview={state.preview}>
              <ObjectFields pointer="/content" schema={schema} />
            </SendingFields>
          </Stack>
        </Box>
        <div className="with-origin">
          <EditorChart preview={state.preview} except={message?.id} shown={shown}>
            <WayOutLayer refusal={state.refusal} />
          </EditorChart>
          {work.origin && <OriginPanel origin={work.origin} />}
        </div>
        <Box className="side" w={330} component="section" aria-label="Preview">
          <PreviewPanel state={state} schema={schema} missing={missing}>
            {isClosed(message) && <Closed />}
            {overtaken && <Conflict message={message} base={base.request} schema={schema} onResolve={setWork} />}
            <FitChoices refusal={state.refusal} current={state.current} />
          </PreviewPanel>
          <EditorActions
            address={address}
            info={info}
            message={message}
            work={work}
            state={state}
            blocked={Boolean(overtaken) || isClosed(message)}
            onInsist={() => setInsisted(true)}
            onChecked={(checked) => setWork((old) => ({ ...old, origin: old.origin && { ...old.origin, checked } }))}
          />
        </Box>
      </div>
    </FormContext>
  );
}

const isEmpty = (value: unknown) =>
  value === undefined || value === null || (Array.isArray(value) && value.length === 0);
