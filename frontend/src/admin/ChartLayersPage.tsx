import { Anchor, Text } from '@mantine/core';
import { answer, api, asBody, byId } from '../api/client';
import { useChartLayers } from '../api/queries';
import type { ChartLayer } from '../api/types';
import { useForm } from '../form/context';
import { CodeField, TextField } from '../form/fields';
import { FormDialog } from '../form/FormDialog';
import { without, type Doc } from '../form/json';
import { DataTable, type Column } from '../ui/DataTable';
import { DeleteButton, DialogButton } from '../ui/Dialog';
import { Page } from '../ui/Page';
import { newId } from './naming';

const KINDS = [
  { value: 'xyz', title: 'XYZ tiles' },
  { value: 'wms', title: 'WMS' },
];

const OPEN_SEA_MAP = {
  name: 'OpenSeaMap seamarks',
  kind: 'xyz',
  url: 'https://tiles.openseamap.org/seamark/{z}/{x}/{y}.png',
  attribution: '© OpenSeaMap contributors',
};

function LayerFields() {
  const { doc, set } = useForm();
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
      {doc.url === undefined && (
        <Text>
          <Anchor
            component="button"
            type="button"
            onClick={() => Object.entries(OPEN_SEA_MAP).forEach(([name, value]) => set(`/${name}`, value))}
          >
            Fill in OpenSeaMap
          </Anchor>
        </Text>
      )}
    </>
  );
}

function LayerDialog({ layer, onClose }: { layer?: ChartLayer; onClose: () => void }) {
  const taken = useChartLayers().data?.map(({ id }) => id) ?? [];
  async function save(doc: Doc) {
    const body = asBody(doc.kind === 'wms' ? doc : without(doc, 'layers'));
    await answer(api.PUT('/api/v1/chart-layers/{id}', { ...byId(layer?.id ?? newId(doc.name, taken)), body }));
    // Only a freshly loaded page is allowed to reach the layer's host.
    location.reload();
  }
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

export default function ChartLayersPage() {
  return (
    <Page
      title="Chart layers"
      intro="Drawn over the built-in coastline, the newest on top. Operators' browsers fetch them from these hosts, and contact no others."
      actions={<DialogButton label="Add layer" look="primary" dialog={(close) => <LayerDialog onClose={close} />} />}
    >
      <DataTable
        label="Chart layers"
        query={useChartLayers()}
        columns={COLUMNS}
        rowKey={(layer) => layer.id}
        empty="No layers. The chart shows the built-in coastline, and needs no internet."
      />
    </Page>
  );
}
