import { z } from 'zod';
import { isCalendarDate, isTimeZone } from '../shared/dates';
import { image, price, storableText } from '../shared/field-schemas';
import { withoutInvisible } from '../shared/invisible';
import { limits } from '../shared/limits';
import { parse } from '../shared/parse';
import { slugify } from '../shared/paths';
import type { FieldErrors, Result } from '../shared/result';
import { same } from '../shared/same';
import { storedTranslations } from './check-translations';
import { access, documentFields, emptyValue, type ContentField, type TypeInfo, type Values } from './fields';

const text = (maxLength: number) =>
  storableText
    .trim()
    .normalize('NFC')
    .max(maxLength, `Use at most ${maxLength.toLocaleString('en')} characters.`);
const visibleText = z.string().overwrite(withoutInvisible);
const ids = z.array(z.int32()).max(200);

const storedFile = z.object({ id: z.uuid(), name: text(255), bytes: z.int().min(0) });

export type StoredFile = z.infer<typeof storedFile>;

function schemaOf({ kind, choices = [] }: ContentField, info: TypeInfo): z.ZodType {
  if (kind === 'translations') return storedTranslations(info);
  return {
    text: text(1_000),
    longText: text(1_000),
    richText: text(limits.bodyLength),
    select: z.literal(['', ...choices], `Choose one of: ${choices.join(', ')}.`),
    money: price.nullable(),
    integer: z.int32('Enter a whole number.').min(0, 'Enter zero or more.').nullable(),
    weight: z.int32('Enter a weight.').min(0, 'Enter zero or more.').nullable(),
    typedWeight: text(40).nullable(),
    decimal: z.number('Enter a number.').nullable(),
    boolean: z.boolean(),
    date: visibleText.refine(isCalendarDate, 'Enter a date.').nullable(),
    time: visibleText.regex(/^(([01]\d|2[0-3]):[0-5]\d)?$/, 'Enter a time such as 14:30.'),
    timeZone: visibleText.refine(
      (zone) => zone === '' || isTimeZone(zone),
      'Choose a time zone such as Europe/London.',
    ),
    image: image.nullable(),
    images: z.array(image).max(250),
    file: storedFile.nullable(),
    tags: z
      .array(text(255).refine((tag) => slugify(tag) !== '', 'Each tag needs a letter or a digit.'))
      .max(250),
    categories: ids,
    groups: ids,
    data: z.unknown(),
  }[kind];
}

/** Checks that each changed field holds a valid value for its kind. Required fields may be empty, since a draft may be unfinished. */
export function parseChanges(info: TypeInfo, changes: unknown): Result<Values> {
  const editable = documentFields(info).filter(({ elsewhere }) => !elsewhere);
  const schema = z.strictObject(
    Object.fromEntries(editable.map((field) => [field.name, schemaOf(field, info).optional()])),
  );
  const parsed = parse(schema, changes);
  if (parsed.ok) return parsed;
  // An error at a nested path, such as `images.0.alt`, is reported on the top-level field.
  const fields = Object.entries(parsed.problem.fields ?? {}).map(([path, message]) => [
    path.split('.')[0],
    message,
  ]);
  return { ok: false, problem: { ...parsed.problem, fields: Object.fromEntries(fields) } };
}

function checkCoordinates({ latitude, longitude }: Values): FieldErrors {
  if ((latitude === null) !== (longitude === null))
    return { [latitude === null ? 'latitude' : 'longitude']: 'Give both coordinates, or neither.' };
  if (Math.abs(Number(latitude)) > 90) return { latitude: 'Use a number from -90 to 90.' };
  return Math.abs(Number(longitude)) > 180 ? { longitude: 'Use a number from -180 to 180.' } : {};
}

/** Finds the errors that stop a document from being published. */
export function checkComplete(info: TypeInfo, values: Values): FieldErrors {
  const missing = documentFields(info).filter(
    (field) => field.required && same(values[field.name], emptyValue(field)),
  );
  return {
    ...Object.fromEntries(
      missing.map(({ name, label }) => [name, `${label} is needed before this can be published.`]),
    ),
    ...(values.access === access.groups &&
      same(values.groupIds, []) && { groupIds: 'Choose at least one group.' }),
    ...checkCoordinates(values),
  };
}
