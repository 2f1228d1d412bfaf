import { valuesOf } from '../customisations/option-parts';
import type { HandSetPrices } from '../price-lists/price-list';
import { same } from '../shared/same';
import { changeIf, type FoundChange, type Reach } from './found-change';
import type { CatalogueProduct } from './schema';

type Priced = Pick<CatalogueProduct, 'prices' | 'options' | 'variants'>;

/** The keys of the price lists in which any part of a product is priced by hand. */
export function priceListKeysOf(product: Priced): string[] {
  const { options = [], variants = [] } = product;
  const parts = [product, ...variants, ...options, ...options.flatMap(valuesOf)];
  return [...new Set(parts.flatMap(({ prices = {} }) => Object.keys(prices)))];
}

function withPrices<Part extends { prices?: HandSetPrices }>(
  part: Part,
  earlier?: { prices?: HandSetPrices },
): Part {
  return part.prices || !earlier?.prices ? part : { ...part, prices: earlier.prices };
}

/** Gives each part that states no hand-set prices those that the same part of the existing product has. */
export function keepHandSetPrices(listed: CatalogueProduct, existing: CatalogueProduct): CatalogueProduct {
  if (priceListKeysOf(existing).length === 0) return listed;
  const options = listed.options?.map((option) => {
    const earlier = existing.options?.find(({ key }) => key === option.key);
    if (!earlier || !('values' in option)) return withPrices(option, earlier);
    const values = option.values.map((value) =>
      withPrices(
        value,
        valuesOf(earlier).find(({ key }) => key === value.key),
      ),
    );
    return { ...withPrices(option, earlier), values };
  });
  const variants = listed.variants?.map((variant) =>
    withPrices(
      variant,
      existing.variants?.find((earlier) => same(earlier.options, variant.options)),
    ),
  );
  return { ...withPrices(listed, existing), options, variants };
}

/** One change for each price list in which the hand-set price of something differs. */
export function handSetChanges(
  name: string,
  before: HandSetPrices = {},
  after: HandSetPrices = {},
  reach: Reach = {},
): FoundChange[] {
  return Object.keys({ ...before, ...after }).flatMap((list) => {
    const verb = after[list] === undefined ? 'Removed' : before[list] === undefined ? 'Added' : 'Changed';
    return changeIf(
      before[list] !== after[list],
      `${verb} the hand-set price of ${name} in the list “${list}”`,
      reach,
    );
  });
}
