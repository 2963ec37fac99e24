import { useState } from 'react';
import { answer, api, byId } from '../../api/client';
import { useChartOverlays } from '../../api/queries';
import type { ChartOverlay } from '../../api/types';
import { asList, asText, type Doc } from '../../form/json';
import { PlaceOptions } from '../../imports/OptionFields';
import { tooLargeToImport } from '../../imports/source';
import { Utc } from '../../time/Relative';
import { DataTable, type Column } from '../../ui/DataTable';
import { DeleteButton, DialogButton } from '../../ui/Dialog';
import { Warnings } from '../../ui/Note';
import { ChartSection } from './ChartSection';
import { UploadDialog } from './UploadDialog';

export function OverlaysSection() {
  const overlays = useChartOverlays();
  const [saved, setSaved] = useState<Doc>();
  const dialog = (close: () => void, old?: ChartOverlay) => (
    <UploadDialog
      title={old ? `Upload ${old.name} again` : 'Upload an overlay'}
      route="chart-overlays"
      taken={overlays.data?.map(({ id }) => id) ?? []}
      old={old}
      check={(file) => Promise.resolve(tooLargeToImport(file))}
      onDone={setSaved}
      onClose={close}
    >
      <div className="field-grid">
        <PlaceOptions />
      </div>
    </UploadDialog>
  );
  const columns: Column<ChartOverlay>[] = [
    { title: 'Name', cell: ({ name }) => <strong>{name}</strong> },
    { title: 'Places', cell: ({ placeCount }) => placeCount },
    {
      title: 'Uploaded',
      cell: (overlay) => (
        <>
          <Utc time={overlay.uploadedAt} /> by {overlay.uploadedBy}
        </>
      ),
    },
    {
      title: 'Actions',
      actions: true,
      cell: (overlay) => (
        <>
          <DialogButton label="Replace" of={overlay.name} look="row" dialog={(close) => dialog(close, overlay)} />
          <DeleteButton
            name={overlay.name}
            action={() => answer(api.DELETE('/api/v1/chart-overlays/{id}', byId(overlay.id)))}
          >
            It disappears from every operator's chart. Notices that were made from its shapes stay as they are.
          </DeleteButton>
        </>
      ),
    },
  ];
  return (
    <ChartSection
      title="Berths, fairways and anchorages"
      intro="From any file that Import reads. Operators find its shapes by name, and can use one as a notice's area."
      actions={<DialogButton label="Upload an overlay" dialog={dialog} />}
    >
      <Warnings warnings={asList(saved?.warnings).map(asText)} />
      <DataTable label="Overlays" query={overlays} columns={columns} rowKey={({ id }) => id} empty="No overlays." />
    </ChartSection>
  );
}
