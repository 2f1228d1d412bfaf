import type { ProductTerms } from '../catalogue/product-terms';
import type { CataloguePage, CatalogueProduct, CatalogueVariant } from '../catalogue/schema';
import { same } from '../same';

const WORDS = [
  'heading',
  'title',
  'summary',
  'body',
  'metaDescription',
  'metaKeywords',
  'metaRobots',
] as const;
const OWN = [...WORDS, 'legacyId', 'featured', 'categories', 'images', 'picture'] as const;
const STOCKED = ['sku', 'stock', 'backorder', 'weightGrams'] as const satisfies (keyof CatalogueVariant)[];
const TERMS = [
  'taxClass',
  'leadDays',
  'deliverySurcharge',
  'salePrice',
  'saleFrom',
  'saleUntil',
] as const satisfies (keyof ProductTerms)[];

/** What a sheet may have no column for. `options` stands for the variants too. */
export const productParts = [...OWN, ...STOCKED, ...TERMS, 'options', 'active'] as const;

export type ProductPart = (typeof productParts)[number];

function keptOf<Key extends ProductPart, From extends { [key in Key]?: unknown }>(
  from: From | undefined,
  keys: readonly Key[],
  unstated: ProductPart[],
): Partial<Pick<From, Key>> {
  const kept = keys.filter((key) => unstated.includes(key) && from?.[key] !== undefined);
  return Object.fromEntries(kept.map((key) => [key, from?.[key]])) as Partial<Pick<From, Key>>;
}

/** A blank cell empties a field, but a missing column says nothing, so the product keeps what it has there. */
export function keepUnstated(
  listed: CatalogueProduct,
  existing: CatalogueProduct,
  unstated: ProductPart[],
): CatalogueProduct {
  const variants = listed.variants?.map((variant) => {
    const earlier = existing.variants?.find(({ options }) => same(options, variant.options));
    return { ...keptOf(earlier, [...STOCKED, 'salePrice'], unstated), ...variant };
  });
  // One that was held back only for want of a price is released by getting one.
  const staysDraft = existing.active === false && (existing.price > 0 || listed.price === 0);
  return {
    ...keptOf(existing, [...OWN, ...STOCKED], unstated),
    ...listed,
    terms: { ...keptOf(existing.terms, TERMS, unstated), ...listed.terms },
    ...(unstated.includes('options')
      ? { options: existing.options, variants: existing.variants }
      : { variants }),
    ...(unstated.includes('active') && staysDraft && { active: false }),
  };
}

/** The same for a page or a category, whose picture and place in the menu are stated wherever a product's pictures are. */
export function keepUnstatedOfPage(
  listed: CataloguePage,
  existing: CataloguePage,
  unstated: ProductPart[],
): CataloguePage {
  const { image, inMenu } = existing;
  return {
    ...keptOf(existing, [...WORDS, 'active'], unstated),
    ...(unstated.includes('images') && { image, inMenu }),
    ...listed,
  };
}
