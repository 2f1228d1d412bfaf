import { isRetirement, type CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { subjects } from '@/domain/imports/row-subjects';
import { plural } from '@/domain/shared/plural';
import { quote } from '../validation/refuse';

const MOST_CHANGES = 12;

/** What an import did to a product that was here already. */
export interface Update {
  name: string;
  isDraft: boolean;
  /** Its changes in words, retirements first. */
  notes: string[];
  retires: boolean;
  /** Its price changed, and yet none of its variants' did. */
  priceIsIdle: boolean;
  /** It, or one of its variants, had a count of stock and now has none. */
  stopsTracking?: boolean;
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

export function updateOf(
  product: CatalogueProduct,
  changes: CatalogueChange[],
  before = product,
): [path: string, update: Update] {
  const notes = changes
    .toSorted((a, b) => Number(isRetirement(b)) - Number(isRetirement(a)))
    .map(({ summary }) => `${summary}.`);
  return [
    pathOf(product),
    {
      name: product.name,
      isDraft: product.active === false,
      notes: notes.length > MOST_CHANGES ? [...notes.slice(0, MOST_CHANGES), 'And more.'] : notes,
      retires: changes.some(isRetirement),
      priceIsIdle: changes.some(({ caution }) => caution === 'idle-price'),
      stopsTracking: stopsTracking(before, product),
    },
  ];
}

/** For the changes that whoever made the file may not have meant. */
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
      updates.filter(({ priceIsIdle }) => priceIsIdle),
      'A new price changes nothing that shoppers pay for',
    ),
    ...warn(
      updates.filter((update) => update.stopsTracking),
      'The file gives no count, so stock is no longer tracked for',
    ),
  ];
}
