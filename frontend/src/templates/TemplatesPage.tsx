import { Button } from '@mantine/core';

import { answer, api, byId } from '../api/client';
import { schemaOf, useMessageTypes, useTemplates } from '../api/queries';
import { useMay } from '../api/session';
import type { Template } from '../api/types';
import { useOpenEditor } from '../editor/drafts';
import { asDoc } from '../form/json';
import { describeContent } from '../messages/describe';
import { fromNow } from '../messages/request';
import { formatDuration, parseDuration } from '../time/time';
import { DataTable } from '../ui/DataTable';
import { DeleteButton } from '../ui/Dialog';
import { Page } from '../ui/Page';

export default function TemplatesPage() {
  const templates = useTemplates();
  const types = useMessageTypes().data;
  const openEditor = useOpenEditor();
  const may = useMay();
  const infoOf = (template: Template) => types?.find((info) => info.type === template.type);

  function says(template: Template) {
    const info = infoOf(template);
    return describeContent(asDoc(template.request).content, info && schemaOf(info))
      .slice(0, 3)
      .map(([, words]) => words)
      .join(' · ');
  }

  const actions = ({ id, name, request, lasts }: Template) => (
    <>
      <Button
        size="compact-sm"
        aria-label={`Use ${name}`}
        onClick={() => openEditor(fromNow({ request: asDoc(request), span: parseDuration(lasts ?? '') }))}
      >
        Use
      </Button>
      <DeleteButton name={name} action={() => answer(api.DELETE('/api/v1/templates/{id}', byId(id)))}>
        Messages that were made from it are not affected.
      </DeleteButton>
    </>
  );

  return (
    <Page
      title="Templates"
      intro="Recurring notices, shared by all operators. Using one opens it in the editor; nothing goes out until you publish."
    >
      <DataTable
        label="Templates"
        query={templates}
        rowKey={(template) => template.id}
        empty="No templates yet. Keep one from the editor, or from a message's page."
        columns={[
          { title: 'Name', cell: (template) => <strong>{template.name}</strong> },
          { title: 'Kind', cell: (template) => infoOf(template)?.title },
          { title: 'Says', cell: says },
          { title: 'Lasts', cell: ({ lasts }) => lasts && formatDuration(lasts) },
          { title: 'Kept by', cell: (template) => template.createdBy },
          { title: 'Actions', actions: true, cell: (template) => may('operator') && actions(template) },
        ]}
      />
    </Page>
  );
}
