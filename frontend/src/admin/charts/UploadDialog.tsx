import { Input, Progress, Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { ApiError } from '../../api/client';
import { useForm } from '../../form/context';
import { TextField } from '../../form/fields';
import { FormDialog } from '../../form/FormDialog';
import type { Doc } from '../../form/json';
import { newId } from '../naming';
import { upload } from './upload';

interface Props {
  title: string;
  route: 'chart-files' | 'chart-overlays';
  taken: string[];
  /** What the file is to replace. */
  old?: { id: string; name: string; attribution?: string };
  /** Says what is wrong with a file before it is sent: a server that refuses early can only cut the upload off. */
  check: (file: File) => Promise<string | false>;
  onDone?: (answer: Doc) => void;
  onClose: () => void;
  children: ReactNode;
}

export function UploadDialog({ title, route, taken, old, check, onDone, onClose, children }: Props) {
  const [file, setFile] = useState<File>();
  const [share, setShare] = useState<number>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function save(doc: Doc) {
    const fault = file ? await check(file) : 'Choose a file.';
    if (!file || fault) throw new ApiError(422, { detail: fault });
    running.current = new AbortController();
    try {
      const answer = await upload(
        `${route}/${old?.id ?? newId(doc.name, taken)}`,
        doc,
        file,
        setShare,
        running.current.signal,
      );
      onDone?.(answer);
    } finally {
      setShare(undefined);
    }
  }

  return (
    <FormDialog
      title={title}
      confirm="Upload"
      size="lg"
      initial={{ name: old?.name, attribution: old?.attribution }}
      save={save}
      onClose={onClose}
    >
      <FileField onChoose={setFile} />
      <TextField pointer="/name" label="Name" required />
      {children}
      {share !== undefined && (
        <div role="status">
          <Progress value={share * 100} aria-label="Upload" />
          <Text c="dimmed">
            {share < 1 ? `${Math.floor(share * 100)} % sent. Back stops it.` : 'The server is checking the file.'}
          </Text>
        </div>
      )}
    </FormDialog>
  );
}

function FileField({ onChoose }: { onChoose: (file?: File) => void }) {
  const { doc, set } = useForm();
  function choose(file?: File) {
    onChoose(file);
    if (file && doc.name === undefined) set('/name', file.name.replace(/\.\w+$/, ''));
  }
  return (
    <Input.Wrapper label="File" id="chart-upload" required>
      <div>
        <input id="chart-upload" type="file" onChange={({ target }) => choose(target.files?.[0])} />
      </div>
    </Input.Wrapper>
  );
}
