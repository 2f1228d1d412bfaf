import { CUSTOM_FLAG, fieldName } from '../customisations/option-fields';
import { key } from '../shared/field-schemas';
import { limits } from '../shared/limits';
import { parseMoney, type DecimalMark } from '../shared/parse-money';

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
  /** `count` is how many products choosing only that value would list, with the other filters as they are. */
  values: { key: string; label: string; swatch: string | null; count: number }[];
}

function readBound(text: string, currency: string, mark?: DecimalMark): number | undefined {
  const price = parseMoney(text, currency, mark);
  if (price.ok) return price.value;
  // A number above the price limit is capped, not ignored, so that as a minimum it still excludes products.
  return /^\d+$/.test(text) ? limits.price : undefined;
}

/**
 * Reads `?min=20&max=80&available=1&option=fabric:velvet`. Prices are as a shopper types them. Invalid values are
 * ignored. `mark` is the reader's decimal mark, which settles what "1.250" means.
 */
export function readFilters(query: URLSearchParams, currency: string, mark?: DecimalMark): Filters {
  const [min, max] = ['min', 'max'].map((name) =>
    readBound((query.get(name) ?? '').slice(0, 30), currency, mark),
  );
  const options: Record<string, string[]> = {};
  for (const pair of query.getAll('option').slice(0, 40)) {
    const [option = '', value = ''] = pair.split(':');
    if (!key.safeParse(option).success || !key.safeParse(value).success) continue;
    options[option] = [...(options[option] ?? []), value];
  }
  return { min, max, available: !/^(|0|false|no|off)$/i.test(query.get('available') ?? ''), options };
}

export function countFilters({ min, max, available, options = {} }: Filters): number {
  return (
    Object.values(options).flat().length +
    [min !== undefined, max !== undefined, available].filter(Boolean).length
  );
}

/** The filter parameters of a query string, to keep in links to another page or sort order. */
export function filterQuery(query: URLSearchParams): [string, string][] {
  return [...query].filter(([name, value]) => FILTER_PARAMS.includes(name) && value !== '');
}

/** A query string that preselects each option for which the filters name exactly one value. Empty if there is none. */
export function choicesQuery({ options = {} }: Filters): string {
  const preselected = Object.entries(options).flatMap(([option, [value, other]]) =>
    value && !other ? [[fieldName(option), value]] : [],
  );
  return preselected.length > 0 ? `?${new URLSearchParams([[CUSTOM_FLAG, '1'], ...preselected])}` : '';
}
