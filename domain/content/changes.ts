import type { Image } from '../shared/field-schemas';
import { formatMoney, type MoneyFormat } from '../shared/money';
import { same } from '../shared/same';
import type { StoredFile } from './check-document';
import { emptyValue, type ContentField, type Values } from './fields';
import { plainText } from './plain-text';

/** The fields of `after` that differ from `before`. */
export function changedValues(before: Values, after: Values): Values {
  return Object.fromEntries(Object.entries(after).filter(([name, value]) => !same(value, before[name])));
}

export interface ValueFormat extends MoneyFormat {
  /** The names of categories and of groups, by id. */
  names?: Record<'categories' | 'groups', Record<number, string>>;
}

/** A field's value in words, for comparing and for the default view. */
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

/** Each field that differs between two sets of values, in words. */
export function compareValues(
  fields: ContentField[],
  before: Values,
  after: Values,
  valueFormat: ValueFormat,
): FieldChange[] {
  return fields.flatMap((field) => {
    const { name, label } = field;
    const [was, now] = [before[name] ?? emptyValue(field), after[name] ?? emptyValue(field)];
    if (same(was, now)) return [];
    const words = {
      before: describeValue(field, was, valueFormat),
      after: describeValue(field, now, valueFormat),
    };
    // When only a link, a picture or the formatting has changed, the words alone would show nothing.
    return words.before === words.after
      ? { name, label: `${label}, in its markup`, before: JSON.stringify(was), after: JSON.stringify(now) }
      : { name, label, ...words };
  });
}
