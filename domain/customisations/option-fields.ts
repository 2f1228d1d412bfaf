import { currentDefault, offered, type HasOptions } from './option';
import type { Selections } from './selections';

/** Options as a form or a URL carries them. An empty string is an option left blank. */
export type OptionFields = Record<string, string | string[]>;

const PREFIX = 'o.';
const FILE_PREFIX = 'file.';

/** Marks a URL that carries options, so that it is not answered from the page cache. */
export const CUSTOM_FLAG = 'custom';

export function fieldName(optionKey: string): string {
  return PREFIX + optionKey;
}

/** The key of an input's errors, which is its name without the `o.` or `file.` prefix. Any scope is kept. */
export function errorKeyOf(name: string): string {
  return name.replace(/(?<=^|:)(o|file)\./, '');
}

/** The field that carries an upload option's file when there is no JavaScript to upload it first. */
export function uploadFieldName(optionKey: string): string {
  return FILE_PREFIX + optionKey;
}

export function uploadFieldKey(name: string, scope: string): string | undefined {
  return name.startsWith(scope + FILE_PREFIX) ? name.slice((scope + FILE_PREFIX).length) : undefined;
}

/** Reads options from a form or a query string. A form that holds several lines starts each one's names with a scope. */
export function readOptionFields(entries: Iterable<[string, unknown]>, scope = ''): OptionFields {
  const answers = new Map<string, string[]>();
  for (const [name, value] of entries) {
    if (!name.startsWith(scope + PREFIX) || typeof value !== 'string') continue;
    const key = name.slice((scope + PREFIX).length);
    const values = answers.get(key) ?? [];
    if (value !== '') values.push(value);
    answers.set(key, values);
  }
  return Object.fromEntries(
    [...answers].map(([key, values]) => [key, values.length > 1 ? values : (values[0] ?? '')]),
  );
}

export function toOptionFields(selections: Selections): OptionFields {
  return Object.fromEntries(
    Object.entries(selections).map(([key, value]) => [
      key,
      Array.isArray(value) ? value : String(value ?? ''),
    ]),
  );
}

/** Every option of a product at its default, including those that a condition hides for now. */
export function defaultFields(product: HasOptions): OptionFields {
  return toOptionFields(
    Object.fromEntries(
      offered(product.options).map((option) => [
        option.key,
        option.default === false ? null : (currentDefault(option) ?? null),
      ]),
    ),
  );
}

/** The fields for a line's selections, with defaults for the options that the line has not answered. */
export function toLineFields(product: HasOptions, selections: Selections): OptionFields {
  return { ...defaultFields(product), ...toOptionFields(selections) };
}
