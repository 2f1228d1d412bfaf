import { CUSTOM_FLAG, fieldName } from '../customisations/option-fields';
import { key } from '../shared/field-schemas';
import { limits } from '../shared/limits';
import { parseMoney } from '../shared/parse-money';

/** What narrows a list of products. Values of one option are alternatives; different options must all match. */
export interface Filters {
  min?: number;
  max?: number;
  available?: boolean;
  options?: Record<string, string[]>;
}

const FILTER_PARAMS = ['min', 'max', 'available', 'option'];

/** An option that a list can be narrowed by. */
export interface Facet {
  key: string;
  label: string;
  values: { key: string; label: string; swatch: string | null }[];
}

function readBound(text: string, currency: string): number | undefined {
  const price = parseMoney(text, currency);
  if (price.ok) return price.value;
  // More than any price can be, which must still shut products out as a least price.
  return /^\d+$/.test(text) ? limits.price : undefined;
}

/** Reads `?min=20&max=80&available=1&option=fabric:velvet`. Prices are as a shopper types them; what makes no sense is ignored. */
export function readFilters(query: URLSearchParams, currency: string): Filters {
  const [min, max] = ['min', 'max'].map((name) => readBound((query.get(name) ?? '').slice(0, 30), currency));
  const options: Record<string, string[]> = {};
  for (const [option = '', value = ''] of query
    .getAll('option')
    .slice(0, 40)
    .map((pair) => pair.split(':'))) {
    if (key.safeParse(option).success && key.safeParse(value).success) (options[option] ??= []).push(value);
  }
  return { min, max, available: !/^(|0|false|no|off)$/i.test(query.get('available') ?? ''), options };
}

export function countFilters({ min, max, available, options = {} }: Filters): number {
  return (
    Object.values(options).flat().length +
    [min !== undefined, max !== undefined, available].filter(Boolean).length
  );
}

/** The part of a query string that filters, to carry to another page or order. */
export function filterQuery(query: URLSearchParams): [string, string][] {
  return [...query].filter(([name, value]) => FILTER_PARAMS.includes(name) && value !== '');
}

/** A query that opens a product with whatever the filters have settled, or nothing if they settle no option. */
export function choicesQuery({ options = {} }: Filters): string {
  const settled = Object.entries(options).flatMap(([option, [value, other]]) =>
    value && !other ? [[fieldName(option), value]] : [],
  );
  return settled.length > 0 ? `?${new URLSearchParams([[CUSTOM_FLAG, '1'], ...settled])}` : '';
}
