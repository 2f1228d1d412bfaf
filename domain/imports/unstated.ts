import { pathOf } from '../catalogue/check-path';
import { keepHandSetPrices } from '../catalogue/hand-set-prices';
import type { CataloguePage, CatalogueProduct, CatalogueVariant } from '../catalogue/schema';
import { keepUnchangedStock } from '../catalogue/stock-when-read';
import type { ProductTerms } from '../products/product-terms';
import { same } from '../shared/same';
import { subjects } from './row-subjects';

const TEXT_PARTS = [
  'heading',
  'title',
  'summary',
  'body',
  'metaDescription',
  'metaKeywords',
  'metaRobots',
] as const;
const PRODUCT_PARTS = [...TEXT_PARTS, 'legacyId', 'featured', 'categories', 'images', 'picture'] as const;
const VARIANT_PARTS = [
  'sku',
  'stock',
  'backorder',
  'weightGrams',
] as const satisfies (keyof CatalogueVariant)[];
const TERMS_PARTS = [
  'taxClass',
  'leadDays',
  'deliverySurcharge',
  'salePrice',
  'saleFrom',
  'saleUntil',
  'madeToOrder',
  'freeOnPurpose',
] as const satisfies (keyof ProductTerms)[];

/** The parts of a product that a sheet may have no column for. `options` includes the variants. */
export const productParts = [
  ...PRODUCT_PARTS,
  ...VARIANT_PARTS,
  ...TERMS_PARTS,
  'options',
  'prices',
  'active',
] as const;

export type ProductPart = (typeof productParts)[number];

function pickUnstated<Key extends ProductPart, From extends { [key in Key]?: unknown }>(
  from: From | undefined,
  keys: readonly Key[],
  unstated: ProductPart[],
): Partial<Pick<From, Key>> {
  const kept = keys.filter((key) => unstated.includes(key) && from?.[key] !== undefined);
  return Object.fromEntries(kept.map((key) => [key, from?.[key]])) as Partial<Pick<From, Key>>;
}

/** A blank cell empties a field. A missing column leaves the field unstated, so the product keeps its current value. */
function keepUnstated(
  listed: CatalogueProduct,
  existing: CatalogueProduct,
  unstated: ProductPart[],
): CatalogueProduct {
  const variants = listed.variants?.map((variant) => {
    const earlier = existing.variants?.find(({ options }) => same(options, variant.options));
    return { ...pickUnstated(earlier, [...VARIANT_PARTS, 'salePrice'], unstated), ...variant };
  });
  // A product that was a draft only because it had no price is published once it gets one.
  const staysDraft = existing.active === false && (existing.price > 0 || listed.price === 0);
  return {
    // No sheet has this, and it is ignored once the weight differs.
    ...(existing.typedWeight && { typedWeight: existing.typedWeight }),
    ...pickUnstated(existing, [...PRODUCT_PARTS, ...VARIANT_PARTS], unstated),
    ...listed,
    terms: { ...pickUnstated(existing.terms, TERMS_PARTS, unstated), ...listed.terms },
    ...(unstated.includes('options')
      ? { options: existing.options, variants: existing.variants }
      : { variants }),
    ...(unstated.includes('active') && staysDraft && { active: false }),
  };
}

/** A variant whose row gives no count, or gives one without saying that stock is tracked. */
export interface UnsettledStock {
  options: CatalogueVariant['options'];
  count?: number;
}

/**
 * If such a variant's stock was tracked, it stays tracked. It takes the row's count if there is one, and otherwise
 * keeps its own.
 */
function keepUnsettledStock(
  listed: CatalogueProduct,
  existing: CatalogueProduct,
  unsettled: UnsettledStock[],
): CatalogueProduct {
  if (unsettled.length === 0) return listed;
  const counts = new Map(unsettled.map(({ options, count }) => [subjects.variant(options), count]));
  const earlier = new Map(
    (existing.variants ?? [{ options: {}, stock: existing.stock }]).map(({ options, stock }) => [
      subjects.variant(options),
      stock,
    ]),
  );
  const withSettledStock = <Item extends { stock?: number }>(
    item: Item,
    options: UnsettledStock['options'],
  ): Item => {
    const variant = subjects.variant(options);
    const stock = earlier.get(variant);
    return counts.has(variant) && stock !== undefined
      ? { ...item, stock: counts.get(variant) ?? stock }
      : item;
  };
  return listed.variants
    ? { ...listed, variants: listed.variants.map((variant) => withSettledStock(variant, variant.options)) }
    : withSettledStock(listed, {});
}

/**
 * `keepUnstated` for a page or a category. Its picture and its place in the menu count as unstated whenever `images`
 * is.
 */
function keepUnstatedOfPage(
  listed: CataloguePage,
  existing: CataloguePage,
  unstated: ProductPart[],
): CataloguePage {
  const { image, inMenu } = existing;
  return {
    ...pickUnstated(existing, [...TEXT_PARTS, 'active'], unstated),
    ...(unstated.includes('images') && { image, inMenu }),
    ...listed,
  };
}

/** Fills in what a sheet does not say about a product, from the product that the shop has already. */
export function fillUnstated(
  listed: CatalogueProduct,
  existing: CatalogueProduct,
  unstated: ProductPart[],
  unsettledStock: UnsettledStock[] = [],
): CatalogueProduct {
  const stated = unstated.length > 0 ? keepUnstated(listed, existing, unstated) : listed;
  const filled = unstated.includes('prices') ? keepHandSetPrices(stated, existing) : stated;
  return keepUnchangedStock(keepUnsettledStock(filled, existing, unsettledStock), existing);
}

export function fillUnstatedPages(
  listed: CataloguePage[],
  existing: CataloguePage[],
  unstated: ProductPart[],
): CataloguePage[] {
  const existingByPath = new Map(existing.map((page) => [page.path, page]));
  return listed.map((page) => {
    const earlier = existingByPath.get(pathOf(page));
    return earlier ? keepUnstatedOfPage(page, earlier, unstated) : page;
  });
}
