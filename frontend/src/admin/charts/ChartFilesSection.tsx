import { answer, api, byId } from '../../api/client';
import { useChartFiles } from '../../api/queries';
import type { ChartFile } from '../../api/types';
import { TextField } from '../../form/fields';
import { Utc } from '../../time/Relative';
import { DataTable, type Column } from '../../ui/DataTable';
import { DeleteButton, DialogButton } from '../../ui/Dialog';
import { Tag } from '../../ui/Tag';
import { ChartSection } from './ChartSection';
import { UploadDialog } from './UploadDialog';

const MOST_GIGABYTES = 8;

async function check(file: File) {
  if (file.size > MOST_GIGABYTES * 2 ** 30) return `The file is larger than ${MOST_GIGABYTES} GB.`;
  return (
    !/^(SQLite format 3|PMTiles)/.test(await file.slice(0, 16).text()) &&
    'The file is neither MBTiles nor PMTiles. If it is a zip, unpack it first.'
  );
}

function ChartDialog({ old, onClose }: { old?: ChartFile; onClose: () => void }) {
  const taken = useChartFiles().data?.map(({ id }) => id) ?? [];
  return (
    <UploadDialog
      title={old ? `Upload ${old.name} again` : 'Upload a chart'}
      route="chart-files"
      taken={taken}
      old={old}
      check={check}
      onClose={onClose}
    >
      <TextField pointer="/attribution" label="Credit shown on the chart" />
    </UploadDialog>
  );
}

const COLUMNS: Column<ChartFile>[] = [
  {
    title: 'Name',
    cell: ({ name, present }) => (
      <>
        <strong>{name}</strong> {!present && <Tag tone="bad">Not on this server: upload it again</Tag>}
      </>
    ),
  },
  {
    title: 'File',
    cell: ({ format, bytes }) => `${format === 'mbtiles' ? 'MBTiles' : 'PMTiles'}, ${Math.ceil(bytes / 2 ** 20)} MB`,
  },
  { title: 'Zoom levels', cell: ({ coverage }) => `${coverage.minZoom} to ${coverage.maxZoom}` },
  {
    title: 'Uploaded',
    cell: (chart) => (
      <>
        <Utc time={chart.uploadedAt} /> by {chart.uploadedBy}
      </>
    ),
  },
  {
    title: 'Actions',
    actions: true,
    cell: (chart) => (
      <>
        <DialogButton
          label="Replace"
          of={chart.name}
          look="row"
          dialog={(close) => <ChartDialog old={chart} onClose={close} />}
        />
        <DeleteButton name={chart.name} action={() => answer(api.DELETE('/api/v1/chart-files/{id}', byId(chart.id)))}>
          It disappears from every operator's chart, and its file is deleted.
        </DeleteButton>
      </>
    ),
  },
];

export function ChartFilesSection() {
  return (
    <ChartSection
      title="The port's own charts"
      intro={`Raster MBTiles or PMTiles of up to ${MOST_GIGABYTES} GB, which work with no internet. The files are not in a backup and are not copied to a standby: keep your own copy, and upload it to each instance.`}
      actions={
        <DialogButton label="Upload a chart" look="primary" dialog={(close) => <ChartDialog onClose={close} />} />
      }
    >
      <DataTable
        label="Uploaded charts"
        query={useChartFiles()}
        columns={COLUMNS}
        rowKey={({ id }) => id}
        empty="No chart has been uploaded."
      />
    </ChartSection>
  );
}
