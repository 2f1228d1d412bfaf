import { z } from 'zod';
import type { Product } from '../products/product';
import { key } from '../shared/field-schemas';
import { same } from '../shared/same';
import { checkProduct, type Fault } from './check-product';
import { catalogueProduct, type CatalogueVariant } from './schema';
import { catalogueOffer } from './to-catalogue';

export const offerSchema = catalogueProduct
  .pick({
    price: true,
    prices: true,
    terms: true,
    sku: true,
    stock: true,
    backorder: true,
    picture: true,
    options: true,
    variants: true,
  })
  .required({ options: true })
  .extend({
    /** What to suggest in place of each retired value. */
    replacements: z.array(z.object({ option: key, value: key, replacement: key })).max(5_000),
  });

/** All that an editor sets on a product's customisations screen. */
export type Offer = z.infer<typeof offerSchema>;

export function offerOf(product: Product): Offer {
  const { options = [], ...stocked } = catalogueOffer(product);
  const replacements = product.options.flatMap((option) =>
    option.values.flatMap(({ key, retired, replacement }) =>
      retired && replacement && !option.retired ? [{ option: option.key, value: key, replacement }] : [],
    ),
  );
  return {
    price: product.price,
    prices: product.prices,
    terms: product.terms,
    sku: product.sku,
    picture: product.picture,
    options,
    ...stocked,
    replacements,
  };
}

/** Everything wrong with an offer, each fault with the path to its field. */
export function checkOffer(offer: unknown): Fault[] {
  const parsed = offerSchema.safeParse(offer);
  if (parsed.success) return checkProduct({ ...parsed.data, name: 'Product' });
  return parsed.error.issues.map(({ path, message }) => ({
    path: path.map((step) => (typeof step === 'number' ? step : String(step))),
    message,
  }));
}

/** A fault in the editor's terms: "Fabric, Velvet: …". */
export function describeOfferFault(
  { options }: Offer,
  { path: [part, index, inner, valueIndex], message }: Fault,
): string {
  const option = part === 'options' ? options[Number(index)] : undefined;
  const value =
    option && inner === 'values' && 'values' in option ? option.values[Number(valueIndex)] : undefined;
  const place = option
    ? [option.label || option.key, value?.label].filter(Boolean).join(', ')
    : String(part ?? 'Product');
  return `${place.charAt(0).toUpperCase()}${place.slice(1)}: ${message}`;
}

export function findCombination(
  variants: CatalogueVariant[] = [],
  options: CatalogueVariant['options'],
): CatalogueVariant | undefined {
  return variants.find((variant) => same(variant.options, options));
}

function withoutStock(offer: Offer): Offer {
  return {
    ...offer,
    stock: undefined,
    variants: offer.variants?.map((variant) => ({ ...variant, stock: undefined })),
  };
}

/**
 * Brings a draft up to date with the sales made since it was opened: any stock count that the editor did not change
 * takes its current value. Returns undefined if anything but stock has changed, because saving would undo someone's
 * work.
 */
export function rebase(draft: Offer, opened: Offer, current: Offer): Offer | undefined {
  if (!same(withoutStock(opened), withoutStock(current))) return undefined;
  const variants = draft.variants?.map((variant) => {
    const was = findCombination(opened.variants, variant.options);
    return was && was.stock === variant.stock
      ? { ...variant, stock: findCombination(current.variants, variant.options)?.stock }
      : variant;
  });
  return {
    ...draft,
    stock: !variants?.length && draft.stock === opened.stock ? current.stock : draft.stock,
    variants,
  };
}
