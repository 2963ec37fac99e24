import { Button, Checkbox, Group, Modal, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Schema } from '../form/schema';
import { Failure } from './Note';

export interface DialogProps {
  title: string;
  /** The words on the button that does it. */
  confirm: string;
  dismiss?: string;
  danger?: boolean;
  disabled?: boolean;
  /** A doubt that must be ticked off before it can be done. */
  despite?: string | false;
  size?: string;
  schema?: Schema;
  /** The dialog closes when this succeeds, and stays as it is, with the cause, when it fails. */
  action: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode | ((error: Error | null) => ReactNode);
}

export function Dialog({
  title,
  confirm,
  dismiss = 'Back',
  danger,
  disabled,
  despite,
  size,
  schema,
  action,
  onClose,
  children,
}: DialogProps) {
  const run = useMutation({ mutationFn: action, onSuccess: onClose });
  const [accepted, setAccepted] = useState(false);
  const held = disabled === true || (Boolean(despite) && !accepted);
  const failure = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (run.error) failure.current?.scrollIntoView({ block: 'center' });
  }, [run.error]);
  useFocusReturn();
  return (
    <Modal opened onClose={onClose} title={title} size={size} closeOnClickOutside={false} withCloseButton={false}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (!run.isPending && !held) run.mutate();
        }}
      >
        <Stack gap="sm">
          {typeof children === 'function' ? children(run.error) : children}
          <div ref={failure} hidden={!run.error}>
            <Failure error={run.error} schema={schema} />
          </div>
          <Stack gap="sm" className="dialog-buttons">
            {despite && (
              <Checkbox label={despite} checked={accepted} onChange={(event) => setAccepted(event.target.checked)} />
            )}
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={onClose}>
                {dismiss}
              </Button>
              <Button type="submit" color={danger ? 'red' : undefined} loading={run.isPending} disabled={held}>
                {confirm}
              </Button>
            </Group>
          </Stack>
        </Stack>
      </form>
    </Modal>
  );
}

/** Mantine gives the focus back when a dialog is closed, but not when it is unmounted. */
function useFocusReturn() {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus();
    },
    [opener],
  );
}

interface ButtonProps {
  label: string;
  /** Tells a screen reader which row the button belongs to. */
  of?: string;
  look?: 'primary' | 'plain' | 'row';
  dialog: (close: () => void) => ReactNode;
}

const LOOKS = { primary: {}, plain: { variant: 'default' }, row: { variant: 'default', size: 'compact-sm', ml: 6 } };

export function DialogButton({ label, of, look = 'plain', dialog }: ButtonProps) {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button {...LOOKS[look]} aria-label={of && `${label} ${of}`} onClick={() => setOpened(true)}>
        {label}
      </Button>
      {opened && dialog(() => setOpened(false))}
    </>
  );
}

/** A row's button that deletes it after a question. */
export function DeleteButton({ name, label = 'Delete', action, children }: DeleteProps) {
  return (
    <DialogButton
      label={label}
      of={name}
      look="row"
      dialog={(close) => (
        <Dialog title={`${label} ${name}?`} confirm={label} danger action={action} onClose={close}>
          {children}
        </Dialog>
      )}
    />
  );
}

interface DeleteProps {
  name: string;
  label?: string;
  action: () => Promise<unknown>;
  children: ReactNode;
}
