import { englishName } from '../languages/language';
import { textsIn } from '../languages/translations';
import type { Image } from '../shared/field-schemas';
import { formatMoney, type MoneyFormat } from '../shared/money';
import { same } from '../shared/same';
import type { StoredFile } from './check-document';
import { emptyValue, type ContentField, type Values } from './fields';
import { plainText } from './plain-text';
import { labelOf, translationsOf } from './translate-content';

/** The fields of `after` that differ from `before`. */
export function changedValues(before: Values, after: Values): Values {
  return Object.fromEntries(Object.entries(after).filter(([name, value]) => !same(value, before[name])));
}

export interface ValueFormat extends MoneyFormat {
  /** The names of categories and of groups, by id. */
  names?: Record<'categories' | 'groups', Record<number, string>>;
}

/** Formats a field's value as text, for diffs and for the default view. */
export function describeValue({ kind }: ContentField, value: unknown, valueFormat: ValueFormat): string {
  if (value === null || value === undefined) return '';
  switch (kind) {
    case 'richText':
      return plainText(String(value));
    case 'money':
      return formatMoney(Number(value), valueFormat);
    case 'boolean':
      return value ? 'Yes' : 'No';
    case 'image':
    case 'images':
      return ([value].flat() as Image[]).map(({ src, alt }) => (alt ? `${alt} (${src})` : src)).join('\n');
    case 'file':
      return `${(value as StoredFile).name} (${(value as StoredFile).bytes} bytes)`;
    case 'tags':
      return (value as string[]).join(', ');
    case 'categories':
    case 'groups':
      return (value as number[]).map((id) => valueFormat.names?.[kind][id] ?? id).join(', ');
    default:
      return typeof value === 'object' ? JSON.stringify(value) : String(value);
  }
}

export interface FieldChange {
  name: string;
  label: string;
  before: string;
  after: string;
}

/** Lists the fields that differ between two sets of values, with both values as text. */
export function compareValues(
  fields: ContentField[],
  before: Values,
  after: Values,
  valueFormat: ValueFormat,
  formatBefore = valueFormat,
): FieldChange[] {
  return fields.flatMap((field) => {
    const { name, label } = field;
    if (field.kind === 'translations') return compareTranslations(fields, before, after, valueFormat);
    const oldValue = before[name] ?? emptyValue(field);
    const newValue = after[name] ?? emptyValue(field);
    if (same(oldValue, newValue)) return [];
    const texts = {
      before: describeValue(field, oldValue, formatBefore),
      after: describeValue(field, newValue, valueFormat),
    };
    // When only a link, a picture or the formatting has changed, the plain text shows no difference.
    return texts.before === texts.after
      ? {
          name,
          label: `${label}, in its markup`,
          before: JSON.stringify(oldValue),
          after: JSON.stringify(newValue),
        }
      : { name, label, ...texts };
  });
}

/** Lists the translated fields that differ, each under its label and its language. */
function compareTranslations(
  fields: ContentField[],
  before: Values,
  after: Values,
  valueFormat: ValueFormat,
): FieldChange[] {
  const [was, is] = [translationsOf(before), translationsOf(after)];
  return Object.keys({ ...was, ...is }).flatMap((language) => {
    const [oldTexts, newTexts] = [textsIn(was, language), textsIn(is, language)];
    const translated = Object.keys({ ...oldTexts, ...newTexts }).map((name): ContentField => {
      const kind = fields.find((field) => field.name === name)?.kind ?? 'text';
      return { name, kind, label: `${labelOf({ fields }, name)} in ${englishName(language)}` };
    });
    return compareValues(translated, oldTexts, newTexts, valueFormat).map((change) => ({
      ...change,
      name: `translations.${language}.${change.name}`,
    }));
  });
}
