import { z } from 'zod';
import { formatDecimal } from '../shared/money';
import { fail, invalid, ok, type FieldErrors, type Result } from '../shared/result';
import { readAmount } from '../shared/typed-numbers';

/** One of a plug-in's settings, as /admin asks for it. */
export interface SettingField {
  key: string;
  label: string;
  help?: string;
  control: 'line' | 'text' | 'secret' | 'number' | 'money' | 'tick' | 'choice';
  choices?: string[];
  isRequired: boolean;
  initial?: unknown;
}

export type SettingValues = Record<string, unknown>;

type Described = z.core.JSONSchema.JSONSchema;

/** A developer who forgets to mark a secret must not have it shown, so its name is enough. */
const SECRET_NAME = /password|secret|token|(api|private|access)_?key/i;

function controlOf(key: string, described: Described): SettingField['control'] | undefined {
  const { type, secret = SECRET_NAME.test(key), multiline, money } = described;
  if (type === 'string' && described.enum) return 'choice';
  if (type === 'string') return secret ? 'secret' : multiline ? 'text' : 'line';
  if (described.secret) return undefined;
  if (type === 'integer' || type === 'number') return money ? 'money' : 'number';
  return type === 'boolean' ? 'tick' : undefined;
}

/** Turns `largeParcel` into "Large parcel". */
function labelOf(key: string): string {
  const words = key.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The form for a plug-in's settings, or why its schema cannot have one. */
export function fieldsOf(schema: z.ZodType = z.object({})): Result<SettingField[]> {
  const { type, properties, required = [] } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  if (type !== 'object' || !properties) return fail('invalid', 'It must be a z.object().');
  const fields: SettingField[] = [];
  for (const [key, described] of Object.entries(properties as Record<string, Described>)) {
    const control = controlOf(key, described);
    if (!/^[a-z]\w*$/i.test(key)) return fail('invalid', `“${key}” must be a name of letters and digits.`);
    if (!control)
      return fail(
        'invalid',
        `“${key}” must be a string, a number, a boolean or an enum of strings, and only a string can be secret.`,
      );
    fields.push({
      key,
      control,
      label: described.title ?? labelOf(key),
      help: described.description,
      choices: described.enum?.map(String),
      isRequired: required.includes(key),
      initial: control === 'secret' ? undefined : described.default,
    });
  }
  return ok(fields);
}

/** A form never sends a field back to the browser if its name has "secret" in it. */
export function inputName({ key, control }: SettingField): string {
  return `${control === 'secret' ? 'secrets' : 'settings'}.${key}`;
}

export function clearName({ key }: SettingField): string {
  return `clear.${key}`;
}

export function showSetting({ control }: SettingField, value: unknown, currency: string): string {
  return control === 'money' && typeof value === 'number'
    ? formatDecimal(value, currency)
    : String(value ?? '');
}

function readSetting({ control, isRequired }: SettingField, text: string, currency: string): Result<unknown> {
  if (control === 'tick') return ok(text !== '');
  if (text === '') return isRequired ? fail('invalid', 'Fill this in.') : ok(undefined);
  if (text.length > 20_000) return fail('invalid', 'That is too long.');
  if (control === 'money') return readAmount(text, currency);
  if (control !== 'number') return ok(text);
  return /^-?\d{1,15}(\.\d+)?$/.test(text)
    ? ok(Number(text))
    : fail('invalid', 'Enter a number, such as 2.5.');
}

/** Reads a form's text as the types that the schema expects. A secret that is left empty keeps its value in `before`. */
export function readSettings(
  fields: SettingField[],
  typed: Record<string, unknown>,
  before: SettingValues,
  currency: string,
): Result<SettingValues> {
  const values: SettingValues = {};
  const errors: FieldErrors = {};
  for (const field of fields) {
    const sent = typed[inputName(field)];
    // PostgreSQL can store neither a null character nor half of a surrogate pair.
    const text = typeof sent === 'string' ? sent.replace(/\0|\r/g, '').toWellFormed().trim() : '';
    const isKept = field.control === 'secret' && !text && field.key in before && !typed[clearName(field)];
    const read = isKept ? ok(before[field.key]) : readSetting(field, text, currency);
    if (!read.ok) errors[inputName(field)] = read.problem.detail;
    else if (read.value !== undefined) values[field.key] = read.value;
  }
  return Object.keys(errors).length > 0 ? invalid(errors) : ok(values);
}

/** Checks settings against their schema, and names each error as its field is named in the form. */
export function checkSettings(
  schema: z.ZodType | undefined,
  fields: SettingField[],
  values: SettingValues,
): Result<unknown> {
  const parsed = (schema ?? z.object({})).safeParse(values);
  if (parsed.success) return ok(parsed.data);
  const errors: FieldErrors = {};
  for (const { path, message } of parsed.error.issues) {
    const field = fields.find(({ key }) => key === path[0]);
    errors[field ? inputName(field) : 'body'] ??= message;
  }
  return invalid(errors);
}

/** A plug-in's settings as /admin may show them, which is without any secret. */
export interface SettingsView {
  code: string;
  name: string;
  description?: string;
  isInstalled: boolean;
  enabled: boolean;
  methodId?: number;
  fields: SettingField[];
  values: SettingValues;
  /** The keys of the secrets that are stored. */
  storedSecrets: string[];
  /** What the owner should know or mend. */
  problem?: string;
}
