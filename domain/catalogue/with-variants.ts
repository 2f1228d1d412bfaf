import type { CatalogueProduct, CatalogueVariant } from './schema';

/**
 * Gives every product at least one variant. A single variant's price, SKU and weight move to the product, where they
 * are versioned.
 */
export function withVariants(product: CatalogueProduct): CatalogueProduct & { variants: CatalogueVariant[] } {
  const { variants = [] } = product;
  if (variants.some(({ options }) => Object.keys(options).length > 0)) return { ...product, variants };
  const { options: _none, salePrice, ...lone } = variants[0] ?? {};
  const merged = {
    ...product,
    ...lone,
    ...(salePrice !== undefined && { terms: { ...product.terms, salePrice } }),
  };
  return { ...merged, variants: [{ options: {}, stock: merged.stock, backorder: merged.backorder }] };
}
