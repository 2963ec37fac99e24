import { Stack, Text, Textarea } from '@mantine/core';
import { AreasField } from './AreasField';
import { useField, useTyped } from './context';
import { DistanceField } from './DistanceField';
import { capitalise, inWords } from './faults';
import { CodeField, FlagField, NumberField, TextField, type FieldProps } from './fields';
import { grouped } from './groups';
import { asDoc, asText, only } from './json';
import { LinkedToField } from './LinkedToField';
import { ListField, OwnFaults } from './ListField';
import { PositionField, PositionListField } from './PositionField';
import { blankOf, codesOf, fieldsOf, schemaFor, variantsOf, type Schema, type Variants } from './schema';
import { StrayFields } from './StrayFields';
import { noticeWords } from './noticeWords';
import { DurationField, InstantField, LocalTimeField, PeriodField } from './timeFields';

interface Props {
  pointer: string;
  schema: Schema;
}

/** The form for any object that a schema describes. */
export function ObjectFields({ pointer, schema }: Props) {
  const { value } = useField(pointer);
  const variants = variantsOf(schema);
  const own = schemaFor(schema, value);
  // An advanced field serves programs. It shows only when one of them has set it.
  const fields = fieldsOf(own).filter(
    ([name, field]) => name !== variants?.tag && (!field['x-advanced'] || name in asDoc(value)),
  );
  const hasPeriod = ['start', 'end'].every((name) =>
    fields.some(([other, field]) => other === name && field.format === 'date-time'),
  );
  const cellOf = ([name, field]: [string, Schema]) =>
    !(hasPeriod && name === 'end') && (
      <div key={name} className={isWide(name, field) || (hasPeriod && name === 'start') ? 'wide' : undefined}>
        {hasPeriod && name === 'start' ? (
          <PeriodField pointer={pointer} openEnded={/cancelled/.test(own.properties?.end?.description ?? '')} />
        ) : (
          <SchemaField
            pointer={`${pointer}/${name}`}
            name={name}
            schema={field}
            required={own.required?.includes(name)}
          />
        )}
      </div>
    );
  return (
    <div className="field-grid">
      <StrayFields pointer={pointer} schema={own} />
      {variants && <VariantField pointer={pointer} variants={variants} />}
      {grouped(fields).map(({ title, fields: members }) =>
        title === undefined ? (
          members.map(cellOf)
        ) : (
          <div key={title} className="wide field-group" role="group" aria-label={title}>
            <div className="eyebrow" aria-hidden>
              {title}
            </div>
            <div className="field-grid">{members.map(cellOf)}</div>
          </div>
        ),
      )}
    </div>
  );
}

const LONG_TEXT = 40;
const LONG_TITLE = 24;

function isWide(name: string, field: Schema): boolean {
  if ((field.title ?? '').length > LONG_TITLE + 2 || isFlag(field)) return true;
  const codes = codesOf(field);
  if (codes) return codes.some((code) => code.title.length > LONG_TITLE);
  if (field.format?.endsWith('date-time') || name === 'mmsi') return false;
  const isText = field.type === 'string' && (field.maxLength ?? Infinity) > LONG_TITLE;
  return (
    isText ||
    name === 'linkedTo' ||
    field.format === 'position' ||
    Boolean(field.items ?? field.properties ?? variantsOf(field))
  );
}

/** No, unless it is ticked. Other booleans can also be "not available". */
const isFlag = (field: Schema) => field.type === 'boolean' && field.default === false;

const YES_OR_NO = [
  { value: true, title: 'Yes' },
  { value: false, title: 'No' },
];

/** Lengths on the chart, which may be given in miles. Heights and depths are always metres. */
const DISTANCES = ['radiusM', 'eastM', 'northM'];

function SchemaField({ pointer, name, schema, required }: Props & { name: string; required?: boolean }) {
  const field = { pointer, required, label: schema.title ?? capitalise(inWords(name)) };
  const codes = codesOf(schema) ?? (schema.type === 'boolean' ? YES_OR_NO : undefined);
  const { items } = schema;
  if (name === 'areas') return <AreasField pointer={pointer} schema={schema} fields={ObjectFields} />;
  if (name === 'linkedTo') return <LinkedToField {...field} />;
  if (schema.format === 'position') return <PositionField {...field} />;
  if (schema.format === 'date-time')
    return <InstantField {...field} offerNow={name !== 'end'} past={name === 'observedAt'} />;
  if (schema.format === 'local-date-time') return <LocalTimeField {...field} />;
  if (isFlag(schema)) return <FlagField {...field} omitWhenOff />;
  if (schema.format === 'duration') return <DurationField {...field} />;
  if (items?.format === 'position') return <PositionListField {...field} />;
  if (codes) {
    const placeholder =
      name === 'notice'
        ? 'Search: divers, firing, anchorage…'
        : codes.find((code) => code.value === schema.default)?.title;
    return (
      <CodeField
        {...field}
        codes={codes}
        placeholder={placeholder}
        autoFocus={name === 'notice'}
        otherWords={name === 'notice' ? noticeWords : undefined}
      />
    );
  }
  if (items) return <ItemsField {...field} items={items} max={schema.maxItems} />;
  if (schema.properties ?? variantsOf(schema)) return <GroupField {...field} schema={schema} />;
  if (DISTANCES.includes(name)) return <DistanceField {...field} />;
  if (schema.type === 'number' || schema.type === 'integer') {
    return (
      <NumberField
        {...field}
        unit={schema['x-unit']}
        placeholder={limitsOf(schema)}
        title={[limitsOf(schema), schema.description].filter(Boolean).join('. ')}
      />
    );
  }
  const isLong = name === 'text' || (schema.maxLength ?? 0) > LONG_TEXT;
  return isLong ? (
    <LongTextField {...field} placeholder={schema.description} />
  ) : (
    <TextField {...field} placeholder={limitsOf(schema)} />
  );
}

function limitsOf({ minimum, maximum, maxLength }: Schema): string | undefined {
  if (maxLength !== undefined) return `Up to ${maxLength} characters`;
  if (minimum === undefined) return maximum === undefined ? undefined : `up to ${maximum}`;
  return maximum === undefined ? `${minimum} or more` : `${minimum} to ${maximum}`;
}

function LongTextField({ pointer, ...rest }: FieldProps) {
  // A message has no line breaks: a pasted paragraph becomes one line.
  return (
    <Textarea
      rows={2}
      resize="vertical"
      {...rest}
      {...useTyped(pointer, asText, (text) => text.replace(/\s*\n\s*/g, ' '))}
    />
  );
}

function ItemsField({ pointer, label, items, max }: FieldProps & { items: Schema; max?: number }) {
  const isGroup = items.properties ?? variantsOf(items);
  const noun = items.title ?? label.replace(/s$/, '');
  return (
    <ListField pointer={pointer} label={label} noun={noun} max={max} blank={() => (isGroup ? blankOf(items) : null)}>
      {(item) =>
        isGroup ? (
          <ObjectFields pointer={item} schema={items} />
        ) : (
          <SchemaField pointer={item} name={noun} schema={items} required />
        )
      }
    </ListField>
  );
}

function GroupField({ pointer, label, schema }: FieldProps & { schema: Schema }) {
  return (
    <Stack gap={2} className="item-card" role="group" aria-label={label}>
      <Text size="xs" fw={600}>
        {label}
      </Text>
      <ObjectFields pointer={pointer} schema={schema} />
      <OwnFaults pointer={pointer} />
    </Stack>
  );
}

function VariantField({ pointer, variants: { tag, options } }: { pointer: string; variants: Variants }) {
  const { value, set } = useField(pointer);

  function change(picked: unknown) {
    const schema = options.find((option) => option.value === picked)?.schema ?? {};
    set({
      ...blankOf(schema),
      ...only(
        asDoc(value),
        fieldsOf(schema).map(([name]) => name),
      ),
    });
  }

  return (
    <div className="wide">
      <CodeField
        pointer={`${pointer}/${tag}`}
        label={capitalise(inWords(tag))}
        codes={options}
        onPick={change}
        required
      />
    </div>
  );
}
