import { Checkbox, Select, TextInput, type ComboboxItem } from '@mantine/core';
import type { ReactNode } from 'react';
import { useField, useTyped } from './context';
import { asText } from './json';
import { parseNumber } from './number';
import type { Code } from './schema';
import { hasEveryWord } from './words';

export interface FieldProps {
  pointer: string;
  label: string;
  description?: ReactNode;
  placeholder?: string;
  required?: boolean;
  disabled?: boolean;
}

export function TextField({ pointer, ...rest }: FieldProps) {
  return <TextInput autoComplete="off" {...rest} {...useTyped(pointer, asText, (text) => text)} />;
}

export function PasswordField({ pointer, ...rest }: FieldProps & { autoComplete?: string }) {
  return (
    <TextInput type="password" autoComplete="new-password" {...rest} {...useTyped(pointer, asText, (text) => text)} />
  );
}

export function NumberField({ pointer, unit, ...rest }: FieldProps & { unit?: string; title?: string }) {
  return (
    <TextInput
      autoComplete="off"
      rightSection={unit && <span className="unit">{unit}</span>}
      rightSectionWidth={unit && 14 + 7 * unit.length}
      rightSectionPointerEvents="none"
      {...rest}
      {...useTyped(pointer, asText, (text) => parseNumber(text) ?? text)}
    />
  );
}

export function FlagField({ pointer, label, description, omitWhenOff }: FieldProps & { omitWhenOff?: boolean }) {
  const { value, set, error } = useField(pointer);
  const off = omitWhenOff ? undefined : false;
  return (
    <Checkbox
      label={label}
      description={description}
      error={error}
      checked={value === true}
      onChange={(event) => set(event.target.checked || off)}
    />
  );
}

const SEARCHABLE_FROM = 12;

/** Names that begin with the search come first. */
function found(options: ComboboxItem[], search: string, otherWords?: (title: string) => string): ComboboxItem[] {
  const rank = ({ label }: ComboboxItem) =>
    Number(!label.toLowerCase().startsWith(search.toLowerCase())) + Number(!hasEveryWord(label, search));
  return options
    .filter(({ label }) => hasEveryWord(`${label} ${otherWords?.(label) ?? ''}`, search))
    .sort((a, b) => rank(a) - rank(b));
}

interface CodeProps extends FieldProps {
  codes: Code[];
  autoFocus?: boolean;
  /** More words by which a title is found. */
  otherWords?: (title: string) => string;
  /** In place of setting the value. */
  onPick?: (value: unknown) => void;
}

export function CodeField({ pointer, codes, onPick, otherWords, ...rest }: CodeProps) {
  const { value, set, error } = useField(pointer);
  const unlisted = value !== undefined && !codes.some((code) => code.value === value);
  const all = unlisted ? [...codes, { value, title: asText(value) }] : codes;
  const searchable = codes.length >= SEARCHABLE_FROM;
  return (
    <Select
      {...rest}
      data={all.map((code) => ({ value: JSON.stringify(code.value), label: code.title }))}
      value={value === undefined ? null : JSON.stringify(value)}
      onChange={(picked) => (onPick ?? set)(picked === null ? undefined : JSON.parse(picked))}
      error={error}
      allowDeselect={!rest.required}
      clearable={!rest.required}
      searchable={searchable}
      selectFirstOptionOnChange={searchable}
      openOnFocus={false}
      filter={({ options, search }) => found(options as ComboboxItem[], search, otherWords)}
      nothingFoundMessage="Nothing by that name"
      maxDropdownHeight={300}
    />
  );
}
