import type { Selections } from '../customisations/selections';
import type { Product, Variant } from './product';

/** At or below this, shoppers see the count. The stock trigger in the migrations uses the same number. */
export const LOW_STOCK = 5;

/** The keys of the options that pick a variant. */
export function variantAxes(product: Product): string[] {
  return Object.keys(product.variants[0]?.options ?? {});
}

export function findVariant(product: Product, selections: Selections): Variant | undefined {
  return product.variants.find((variant) =>
    Object.entries(variant.options).every(([option, value]) => selections[option] === value),
  );
}

/** How many can be sold. */
export function sellable(variant: Variant): number {
  return variant.stock === undefined || variant.backorder ? Infinity : Math.max(0, variant.stock);
}

/** The product with high stock counts capped, so that a cached page stays true through most sales. */
export function withShownStock(product: Product): Product {
  const variants = product.variants.map(({ stock, ...variant }) => ({
    ...variant,
    ...(stock !== undefined && !variant.backorder && { stock: Math.min(stock, LOW_STOCK + 1) }),
  }));
  return { ...product, variants };
}
