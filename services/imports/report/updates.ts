import { isRetirement, type CatalogueChange } from '@/domain/catalogue/catalogue-changes';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { subjects } from '@/domain/imports/row-subjects';
import { plural } from '@/domain/shared/plural';
import type { Scratch } from '../scratch/scratch';
import { StoredList } from '../scratch/stored-list';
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

function describeUpdate(product: CatalogueProduct, changes: CatalogueChange[], before = product): Update {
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

/** Changes that the author of the file may not have intended, and how a warning of each begins. */
const SURPRISES = [
  ['retires', 'What the file no longer lists is retired from'],
  ['priceHasNoEffect', 'A new price changes nothing that shoppers pay for'],
  ['stopsTracking', 'The file gives no count, so stock is no longer tracked for'],
] as const;

/** The updates of which a report has something to say. */
export class Updates {
  private readonly stored: StoredList<Update>;
  private readonly indexes = new Map<string, number>();
  private readonly surprises = new Map<string, { first: Update; count: number }>();

  constructor(scratch: Scratch) {
    this.stored = new StoredList(scratch);
  }

  add(product: CatalogueProduct, changes: CatalogueChange[], before?: CatalogueProduct): void {
    const update = describeUpdate(product, changes, before);
    if (update.notes.length > 0 || update.isDraft) this.indexes.set(pathOf(product), this.stored.add(update));
    for (const [kind] of SURPRISES) {
      const { first = update, count = 0 } = this.surprises.get(kind) ?? {};
      if (update[kind]) this.surprises.set(kind, { first, count: count + 1 });
    }
  }

  of(path: string): Update | undefined {
    const index = this.indexes.get(path);
    return index === undefined ? undefined : this.stored.get(index);
  }

  warnings(): string[] {
    return SURPRISES.flatMap(([kind, words]) => {
      const { first, count = 0 } = this.surprises.get(kind) ?? {};
      return first
        ? `${words} ${plural(count, 'product')}, such as ${quote(first.name)}. ${first.notes[0]}`
        : [];
    });
  }
}
