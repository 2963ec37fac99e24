import { asDoc, type Doc } from './json';

/** The part of JSON Schema that `GET /message-types` uses. */
export interface Schema {
  type?: string | string[];
  title?: string;
  description?: string;
  format?: string;
  const?: unknown;
  default?: unknown;
  enum?: unknown[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  readOnly?: boolean;
  'x-unit'?: string;
  'x-step'?: number;
  'x-advanced'?: boolean;
  'x-waits-for-start'?: boolean;
  'x-addressing'?: string;
}

export interface Code {
  value: unknown;
  title: string;
}

export function codesOf(schema: Schema): Code[] | undefined {
  if (schema.enum) return schema.enum.map((value) => ({ value, title: String(value) }));
  const named = schema.oneOf?.every((option) => option.const !== undefined) ? schema.oneOf : undefined;
  return named?.map((option) => ({ value: option.const, title: option.title ?? String(option.const) }));
}

export interface Variants {
  /** The property whose constant tells the variants apart. */
  tag: string;
  options: (Code & { schema: Schema })[];
}

export function variantsOf({ oneOf = [] }: Schema): Variants | undefined {
  const constantOf = (option: Schema, name: string) => option.properties?.[name]?.const;
  const tag = Object.keys(oneOf[0]?.properties ?? {}).find(
    (name) => new Set([undefined, ...oneOf.map((option) => constantOf(option, name))]).size === oneOf.length + 1,
  );
  if (tag === undefined) return undefined;
  const options = oneOf.map((schema) => {
    const value = constantOf(schema, tag);
    return { value, title: schema.title ?? String(value), schema };
  });
  return { tag, options };
}

/** The variant that `value` is, or the schema itself where it has none. */
export function schemaFor(schema: Schema, value: unknown): Schema {
  const variants = variantsOf(schema);
  const chosen = variants?.options.find((option) => option.value === asDoc(value)[variants.tag]);
  return chosen ? { ...chosen.schema, properties: { ...schema.properties, ...chosen.schema.properties } } : schema;
}

export const childSchema = (schema: Schema, step: string): Schema | undefined =>
  schema.items ?? [schema, ...(schema.oneOf ?? [])].map((option) => option.properties?.[step]).find(Boolean);

/** The properties that a person fills in. */
export const fieldsOf = (schema: Schema): [string, Schema][] =>
  Object.entries(schema.properties ?? {}).filter(([, field]) => field.const === undefined && !field.readOnly);

/** A new object: its constants, and the items that its required lists start with. No value is made up. */
export function blankOf(schema: Schema): Doc {
  const shape = variantsOf(schema)?.options[0]?.schema ?? schema;
  const entries = Object.entries(shape.properties ?? {}).flatMap<[string, unknown]>(([name, field]) => {
    if (field.const !== undefined) return [[name, field.const]];
    const isGroupList =
      field.items && field.items.format !== 'position' && (field.items.properties ?? variantsOf(field.items));
    return field.items && isGroupList && shape.required?.includes(name) ? [[name, [blankOf(field.items)]]] : [];
  });
  return Object.fromEntries(entries);
}
