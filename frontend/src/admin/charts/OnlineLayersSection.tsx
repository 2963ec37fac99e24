import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { answer, api, asBody, byId } from '../../api/client';
import { useChartLayers } from '../../api/queries';
import type { ChartLayer } from '../../api/types';
import { PRESETS } from '../../chart/presets';
import { useForm } from '../../form/context';
import { CodeField, TextField } from '../../form/fields';
import { FormDialog } from '../../form/FormDialog';
import { without, type Doc } from '../../form/json';
import { DataTable, type Column } from '../../ui/DataTable';
import { DeleteButton, DialogButton } from '../../ui/Dialog';
import { Failure } from '../../ui/Note';
import { newId } from '../naming';
import { ChartSection } from './ChartSection';

const KINDS = [
  { value: 'xyz', title: 'XYZ tiles' },
  { value: 'wms', title: 'WMS' },
];

async function saveLayer(id: string, layer: Doc) {
  await answer(api.PUT('/api/v1/chart-layers/{id}', { ...byId(id), body: asBody(layer) }));
  // Only a freshly loaded page is allowed to reach the layer's host.
  location.reload();
}

function LayerFields() {
  const { doc } = useForm();
  const wms = doc.kind === 'wms';
  return (
    <>
      <TextField pointer="/name" label="Name" required />
      <CodeField pointer="/kind" label="Kind" codes={KINDS} required />
      <TextField
        pointer="/url"
        label="Address"
        placeholder={wms ? 'e.g. https://enc.example.org/wms' : 'e.g. https://tiles.example.org/{z}/{x}/{y}.png'}
        description="It must serve Web Mercator (EPSG:3857)."
        required
      />
      {wms && <TextField pointer="/layers" label="WMS layers" placeholder="Names, with commas between" required />}
      <TextField pointer="/attribution" label="Credit shown on the chart" />
    </>
  );
}

function LayerDialog({ layer, onClose }: { layer?: ChartLayer; onClose: () => void }) {
  const taken = useChartLayers().data?.map(({ id }) => id) ?? [];
  const save = (doc: Doc) =>
    saveLayer(layer?.id ?? newId(doc.name, taken), doc.kind === 'wms' ? doc : without(doc, 'layers'));
  return (
    <FormDialog
      title={layer ? `Layer ${layer.name}` : 'New chart layer'}
      size="lg"
      initial={layer ? without({ ...layer }, 'id') : { kind: 'xyz' }}
      save={save}
      onClose={onClose}
    >
      <LayerFields />
    </FormDialog>
  );
}

const COLUMNS: Column<ChartLayer>[] = [
  { title: 'Name', cell: (layer) => <strong>{layer.name}</strong> },
  { title: 'Kind', cell: (layer) => layer.kind.toUpperCase() },
  { title: 'Address', cell: (layer) => <span className="wire">{layer.url}</span> },
  {
    title: 'Actions',
    actions: true,
    cell: (layer) => (
      <>
        <DialogButton
          label="Edit"
          of={layer.name}
          look="row"
          dialog={(close) => <LayerDialog layer={layer} onClose={close} />}
        />
        <DeleteButton name={layer.name} action={() => answer(api.DELETE('/api/v1/chart-layers/{id}', byId(layer.id)))}>
          It disappears from every operator's chart.
        </DeleteButton>
      </>
    ),
  },
];

export function OnlineLayersSection() {
  const layers = useChartLayers();
  const add = useMutation({
    mutationFn: ({ id, ...preset }: ChartLayer) =>
      saveLayer(newId(id, layers.data?.map((layer) => layer.id) ?? []), preset),
  });
  const offered = PRESETS.filter(({ url }) => layers.data?.every((layer) => layer.url !== url));
  return (
    <ChartSection
      title="From other servers"
      intro="Operators' browsers fetch these themselves, and contact no other host."
      actions={
        <>
          {offered.map((preset) => (
            <Button key={preset.id} variant="default" disabled={add.isPending} onClick={() => add.mutate(preset)}>
              Add {preset.name}
            </Button>
          ))}
          <DialogButton label="Add layer" dialog={(close) => <LayerDialog onClose={close} />} />
        </>
      }
    >
      <Failure error={add.error} />
      <DataTable
        label="Chart layers"
        query={layers}
        columns={COLUMNS}
        rowKey={(layer) => layer.id}
        empty="None. The console needs no internet."
      />
    </ChartSection>
  );
}
