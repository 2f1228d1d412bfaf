import { findCombination } from './offer';
import type { CatalogueProduct, CatalogueVariant } from './schema';

// A program that reads a product and writes it back sends a count that may be stale. Taking it at its word would put
// back on sale whatever had sold meanwhile. So the product carries each count twice, which shows whether it was changed.

type Stocked = Pick<CatalogueVariant, 'stock' | 'stockWhenRead'>;

export function withStockWhenRead<Product extends CatalogueProduct>(product: Product): Product {
  const mark = <Item extends Stocked>(item: Item): Item => ({ ...item, stockWhenRead: item.stock });
  return { ...mark(product), variants: product.variants?.map(mark) };
}

/** Gives each count that its writer did not change the value that it has now. */
export function keepUnchangedStock(listed: CatalogueProduct, existing: CatalogueProduct): CatalogueProduct {
  const current = existing.variants ?? [{ options: {}, stock: existing.stock }];
  function settle<Item extends Stocked>(item: Item, options: CatalogueVariant['options']): Item {
    if (item.stockWhenRead === undefined) return item;
    const now = item.stock === item.stockWhenRead ? findCombination(current, options) : undefined;
    return { ...item, stock: now ? now.stock : item.stock, stockWhenRead: undefined };
  }
  const variants = listed.variants?.map((variant) => settle(variant, variant.options));
  return { ...settle(listed, {}), ...(variants && { variants }) };
}
