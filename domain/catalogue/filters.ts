import { CUSTOM_FLAG, fieldName } from '../options/option-fields';
import { parseMoney } from '../parse-money';
import { key } from './scalars';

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

/** Reads `?min=20&max=80&available=1&option=fabric:velvet`. Prices are as a shopper types them; what makes no sense is ignored. */
export function readFilters(query: URLSearchParams, currency: string): Filters {
  const [min, max] = ['min', 'max']
    .map((name) => parseMoney((query.get(name) ?? '').slice(0, 30), currency))
    .map((price) => (price.ok ? price.value : undefined));
  const options: Record<string, string[]> = {};
  for (const [option = '', value = ''] of query
    .getAll('option')
    .slice(0, 40)
    .map((pair) => pair.split(':'))) {
    if (key.safeParse(option).success && key.safeParse(value).success) (options[option] ??= []).push(value);
  }
  return { min, max, available: Boolean(query.get('available')), options };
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
