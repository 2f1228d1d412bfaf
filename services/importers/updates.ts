import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { isRetirement, type CatalogueChange } from '@/domain/editing/catalogue-changes';
import { plural } from '@/domain/plural';
import { quote } from './refuse';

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
}

export function updateOf(
  product: CatalogueProduct,
  changes: CatalogueChange[],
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
  ];
}
