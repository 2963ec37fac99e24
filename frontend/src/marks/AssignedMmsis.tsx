import { Group, Text, Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { answer, api, asBody } from '../api/client';
import { useMay } from '../api/session';
import { useField } from '../form/context';
import { FormDialog } from '../form/FormDialog';
import { asList, asText } from '../form/json';
import { DialogButton } from '../ui/Dialog';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Page';

/** Runs of consecutive MMSIs, as an admin would type them. */
export function rangesOf(mmsis: string[]): string[] {
  const all = new Set(mmsis.map(Number));
  return [...all]
    .filter((mmsi) => !all.has(mmsi - 1))
    .map((first) => {
      let last = first;
      while (all.has(last + 1)) last++;
      return last === first ? String(first) : `${first}-${last}`;
    });
}

function RangesField() {
  const { value, set, error } = useField('/mmsis');
  return (
    <Textarea
      label="MMSIs"
      description="One on a line, or a range such as 993666001-993666020. With an empty list, authors give any MMSI themselves."
      rows={6}
      error={error}
      defaultValue={asList(value).map(asText).join('\n')}
      onChange={({ target }) =>
        set(
          target.value
            .split(/[\n,;]/)
            .map((line) => line.trim())
            .filter(Boolean),
        )
      }
    />
  );
}

export function AssignedMmsis() {
  const may = useMay();
  const assigned = useQuery({
    queryKey: ['mark-set', 'mmsis'],
    queryFn: async () => (await answer(api.GET('/api/v1/aid-mmsis'))).items,
  });
  return (
    <Section title="MMSIs that the authority has assigned">
      <Loaded query={assigned}>
        {(all) => {
          const ranges = rangesOf(all.map(({ mmsi }) => mmsi));
          const inUse = all.filter(({ message }) => message).length;
          const resting = all.filter(({ restsUntil }) => restsUntil).length;
          return (
            <Group className="card" p="sm" justify="space-between" wrap="nowrap">
              <Text>
                {all.length === 0
                  ? 'None are listed, so the author of each mark must give its MMSI.'
                  : `${ranges.join(', ')}: ${all.length - inUse - resting} free, ${inUse} in use, ${resting} resting.`}
              </Text>
              {may('admin') && (
                <DialogButton
                  label="Change the list"
                  dialog={(close) => (
                    <FormDialog
                      title="Assigned MMSIs"
                      initial={{ mmsis: ranges }}
                      save={(doc) => answer(api.PUT('/api/v1/aid-mmsis', { body: asBody(doc) }))}
                      onClose={close}
                    >
                      <RangesField />
                    </FormDialog>
                  )}
                />
              )}
            </Group>
          );
        }}
      </Loaded>
    </Section>
  );
}
