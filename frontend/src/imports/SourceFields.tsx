import { Button, FileButton, Group, Text, Textarea } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import { useRef } from 'react';
import { source, takeFile, takeText } from './source';

export function SourceFields() {
  const { fileName, text = '' } = source.useValue() ?? {};
  const reset = useRef<() => void>(null);

  function choose(file: File | null) {
    if (file) takeFile(file);
    // So that the same file can be chosen again once it has been mended.
    reset.current?.();
  }

  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <FileButton onChange={choose} resetRef={reset} inputProps={{ 'aria-label': 'File' }}>
          {(props) => (
            <Button {...props} variant="default" flex="none" leftSection={<IconFileImport size={16} />}>
              Choose a file…
            </Button>
          )}
        </FileButton>
        <Text c={fileName ? undefined : 'dimmed'} fw={fileName ? 600 : undefined} truncate>
          {fileName ?? 'or drop one anywhere'}
        </Text>
      </Group>
      <Textarea
        label="Or paste a warning or a table"
        spellCheck={false}
        resize="vertical"
        rows={fileName ? 1 : 6}
        value={text}
        onChange={(event) => takeText(event.target.value)}
      />
    </>
  );
}
