import { isRetirement, type CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { subjects } from '@/domain/imports/row-subjects';
import { plural } from '@/domain/shared/plural';
import { quote } from '../validation/refuse';

const MAX_NOTES = 12;

/** What an import did to a product that existed already. */
export interface Update {
  name: string;
  isDraft: boolean;
  /** A sentence for each change, with retirements first. */
  notes: string[];
  retires: boolean;
  /** The product's price changed, but no variant's price did. */
  priceHasNoEffect: boolean;
  /** The product or one of its variants had a stock count, and now has none. */
  stopsTracking: boolean;
}

function stockByVariant({ variants, stock }: CatalogueProduct): Map<string, number | undefined> {
  const all = variants?.length ? variants : [{ options: {}, stock }];
  return new Map(all.map((variant) => [subjects.variant(variant.options), variant.stock ?? stock]));
}

function stopsTracking(before: CatalogueProduct, after: CatalogueProduct): boolean {
  const was = stockByVariant(before);
  return [...stockByVariant(after)].some(
    ([variant, stock]) => stock === undefined && was.get(variant) !== undefined,
  );
}

export function describeUpdate(
  product: CatalogueProduct,
  changes: CatalogueChange[],
  before = product,
): Update {
  const notes = changes
    .toSorted((a, b) => Number(isRetirement(b)) - Number(isRetirement(a)))
    .map(({ summary }) => `${summary}.`);
  return {
    name: product.name,
    isDraft: product.active === false,
    notes: notes.length > MAX_NOTES ? [...notes.slice(0, MAX_NOTES), 'And more.'] : notes,
    retires: changes.some(isRetirement),
    priceHasNoEffect: changes.some(({ caution }) => caution === 'idle-price'),
    stopsTracking: stopsTracking(before, product),
  };
}

/** Warns of changes that the author of the file may not have intended. */
export function updateWarnings(updates: Update[]): string[] {
  const warn = (found: Update[], words: string): string[] =>
    found[0]
      ? [`${words} ${plural(found.length, 'product')}, such as ${quote(found[0].name)}. ${found[0].notes[0]}`]
      : [];
  return [
    ...warn(
      updates.filter(({ retires }) => retires),
      'What the file no longer lists is retired from',
    ),
    ...warn(
      updates.filter(({ priceHasNoEffect }) => priceHasNoEffect),
      'A new price changes nothing that shoppers pay for',
    ),
    ...warn(
      updates.filter((update) => update.stopsTracking),
      'The file gives no count, so stock is no longer tracked for',
    ),
  ];
}
