import { Box, Button, Group, Loader, Stack, Text, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMemo, useState } from 'react';
import { Chart } from '../chart/Chart';
import { ShapeLayer, type ChartItem } from '../chart/ShapeLayer';
import { InView } from '../chart/view';
import { useOpenEditor } from '../editor/drafts';
import { FormContext, useDoc } from '../form/context';
import { asText } from '../form/json';
import { Failure, Note, Warnings } from '../ui/Note';
import { ShoreLayer } from '../watch/ShoreLayer';
import { ChoiceList } from './ChoiceList';
import { choicesOf, contentOf, toggled, WINDOWS_IN_A_MESSAGE, type Choice } from './choices';
import { ShapeOptions, TideOptions } from './OptionFields';
import { originOf } from './origin';
import { source, useReading, type Source } from './source';
import { SourceFields } from './SourceFields';

export default function ImportPage() {
  const from = source.useValue();
  // Options belong to one file. They last while pasted text is mended.
  return <Import key={from?.fileName ? from.id : 'text'} from={from} />;
}

const NEXT_STEPS: Record<string, string> = {
  'area-notice': 'Make a notice',
  route: 'Make a route',
  'tidal-window': 'Confirm these windows',
};

function Import({ from }: { from?: Source }) {
  const openEditor = useOpenEditor();
  const { doc, set } = useDoc({});
  const asked = useMemo(() => ({ from, doc }), [from, doc]);
  const [settled] = useDebouncedValue(asked, 300);
  const { data, error, isFetching } = useReading(settled.from, settled.doc);
  const { imported, refusal } = data ?? {};
  const current = settled === asked && !isFetching;

  const choices = useMemo(() => choicesOf(imported), [imported]);
  const [chosen, toggle] = useChosen(choices);
  const content = contentOf(chosen);
  const tide = [imported?.format, refusal?.problem.format].includes('tide-table') || 'requiredLevelM' in doc;
  const tooMany = tide && chosen.length > WINDOWS_IN_A_MESSAGE;
  const faults = refusal?.faults ?? [];
  // A ticked item shows its own doubts, which the file's warnings repeat after the item's name.
  const shown = chosen.flatMap(({ doubts }) => doubts.map((doubt) => doubt.slice(1)));
  const warnings = (imported?.warnings ?? []).filter((warning) => !shown.some((doubt) => warning.endsWith(doubt)));

  return (
    <div className="split">
      <Box className="side" w={420}>
        <Group className="side-head" justify="space-between">
          <Title order={1} size="h2" fz="lg">
            Import
          </Title>
          {!current && <Loader size={14} aria-hidden />}
        </Group>
        <Stack className="side-body" gap="sm" aria-busy={!current}>
          <SourceFields />
          {!from && <Formats />}
          <FormContext value={{ doc, set, faults }}>{from && tide && <TideOptions />}</FormContext>
          {!faults.some(({ pointer }) => pointer !== '') && <Failure error={refusal ?? error} />}
          <Warnings warnings={warnings} />
          {choices.length > 0 && (
            <ChoiceList
              title={tide ? 'Proposed windows' : 'Found'}
              choices={choices}
              chosen={chosen}
              onToggle={toggle}
            />
          )}
          <FormContext value={{ doc, set, faults }}>{from && !tide && <ShapeOptions />}</FormContext>
        </Stack>
        <Stack className="side-foot" gap={6}>
          {tooMany && <Note tone="warn">One message holds {WINDOWS_IN_A_MESSAGE} windows.</Note>}
          <Button
            size="md"
            disabled={!content || !current || tooMany}
            onClick={() => openEditor({ content, recurrence: chosen[0]?.recurrence }, originOf(chosen))}
          >
            {NEXT_STEPS[asText(content?.type)] ?? 'Choose what to send'}
          </Button>
        </Stack>
      </Box>
      <ChoiceChart choices={choices} chosen={chosen} onToggle={toggle} />
    </div>
  );
}

/** A new reading starts with nothing ticked, unless there is only one thing to tick. */
function useChosen(choices: Choice[]): [Choice[], (choice: Choice) => void] {
  const [ticked, setTicked] = useState<{ among: Choice[]; chosen: Choice[] }>();
  const chosen = useMemo(
    () => (ticked?.among === choices ? ticked.chosen : choices.length === 1 ? choices : []),
    [ticked, choices],
  );
  return [chosen, (choice) => setTicked({ among: choices, chosen: toggled(chosen, choice) })];
}

const Formats = () => (
  <Text c="dimmed">
    Routes from RTZ, RT3, GPX or an ECDIS route sheet. Areas from GeoJSON, KML, KMZ, WKT, a zipped shapefile, CSV or
    Excel. Navigational warnings as text, or as S-124, Niord, NGA or CAP data. Tidal windows from a tide table. Nothing
    is sent until you publish.
  </Text>
);

interface ChartProps {
  choices: Choice[];
  chosen: Choice[];
  onToggle: (choice: Choice) => void;
}

function ChoiceChart({ choices, chosen, onToggle }: ChartProps) {
  const items = useMemo(
    () =>
      choices.map<ChartItem>((choice) => {
        const selected = chosen.includes(choice);
        return {
          id: choice.id,
          shapes: choice.shapes,
          label: choice.name,
          ink: selected ? 'notice' : 'drawn',
          selected,
        };
      }),
    [choices, chosen],
  );
  const latest = chosen.at(-1);
  return (
    <Chart>
      <ShoreLayer />
      <ShapeLayer items={items} onSelect={(picked) => choices.filter(({ id }) => id === picked).forEach(onToggle)} />
      <InView shapes={choices.flatMap(({ shapes }) => shapes)} when={choices} />
      <InView shapes={latest?.shapes ?? []} when={latest} closeUp={false} />
    </Chart>
  );
}
