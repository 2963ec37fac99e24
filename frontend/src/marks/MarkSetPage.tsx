import { Input, Select } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useParams } from 'wouter';
import { newId } from '../admin/naming';
import { answer, api, ApiError, asBody, byId } from '../api/client';
import { useTemplates } from '../api/queries';
import { ChartForm } from '../editor/ChartForm';
import { useField, useForm } from '../form/context';
import { TextField } from '../form/fields';
import { asDoc, asList, only, without, type Doc } from '../form/json';
import { StationsField } from '../form/StationsField';
import { shapesOf } from '../geo/figures';
import { readFile } from '../imports/source';
import { Loaded } from '../ui/Loaded';
import { Failure, Warnings } from '../ui/Note';
import { Page } from '../ui/Page';
import { itemsOfMarks, MARK, marksAt } from './mark';
import { MarkListField } from './MarkListField';
import { useMarkSets } from './sets';

const itemsOf = (doc: Doc) => itemsOfMarks(doc.marks);

export default function MarkSetPage() {
  const { id } = useParams<{ id?: string }>();
  return (
    <Loaded query={useMarkSets()}>
      {(sets) => {
        const old = sets.find((set) => set.id === id);
        if (id && !old) return <Page title="No such set of marks" />;
        const taken = sets.map((set) => set.id);
        return (
          <ChartForm
            title={old ? `Set of marks: ${old.name}` : 'New set of marks'}
            initial={old ? only(old, ['name', 'stations', 'marks']) : {}}
            drawn="/marks"
            itemsOf={itemsOf}
            save={async (doc) =>
              answer(api.PUT('/api/v1/mark-sets/{id}', { ...byId(id ?? newId(doc.name, taken)), body: asBody(doc) }))
            }
            back="/marks"
          >
            <TextField pointer="/name" label="Name of the set" placeholder="e.g. Hurricane channel" required />
            <StationsField pointer="/stations" label="Stations" />
            <Sources />
            <MarkListField />
          </ChartForm>
        );
      }}
    </Loaded>
  );
}

/** Adds a mark at each point of a file or of a template. */
function Sources() {
  const { chart } = useForm();
  const { value, set } = useField('/marks');
  const templates = (useTemplates().data ?? []).filter(({ request }) => shapesOf(asDoc(request).content).length > 0);
  function add(marks: Doc[]) {
    set([...asList(value), ...marks]);
    chart?.show(shapesOf(marks));
  }
  const reading = useMutation({
    async mutationFn(file: File) {
      const { items, warnings } = await readFile(file, { as: 'marks' });
      const marks = items.flatMap(({ name, content }) => marksAt(name, content));
      if (marks.length === 0 || marks.length > 500) {
        throw new ApiError(422, { detail: `The file has ${marks.length} points. A set takes from 1 to 500.` });
      }
      add(marks);
      return warnings;
    },
  });
  function addTemplate(id: string | null) {
    const template = templates.find((each) => each.id === id);
    const content = asDoc(asDoc(template?.request).content);
    if (template)
      add(content.type === MARK ? [without(content, 'start', 'end', 'linkedTo')] : marksAt(template.name, content));
  }
  return (
    <>
      <Input.Wrapper
        label="Add marks from a file"
        id="marks-file"
        description="Any file that Import reads. Each point, centre and corner becomes a special mark."
      >
        <div>
          <input
            id="marks-file"
            type="file"
            onChange={({ target }) => target.files?.[0] && reading.mutate(target.files[0])}
          />
        </div>
      </Input.Wrapper>
      <Failure error={reading.error} />
      <Warnings warnings={reading.data ?? []} />
      {templates.length > 0 && (
        <Select
          label="Add marks from a template"
          data={templates.map(({ id, name }) => ({ value: id, label: name }))}
          value={null}
          onChange={addTemplate}
        />
      )}
    </>
  );
}
