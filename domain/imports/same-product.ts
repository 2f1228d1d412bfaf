import type { CatalogueProduct } from '../catalogue/schema';
import { hasTranslations, withoutTranslations } from '../catalogue/translations';
import { withVariants } from '../catalogue/with-variants';
import { same } from '../shared/same';

/** One spelling for all the ways of writing a product that would be stored alike. */
function asStored(product: CatalogueProduct, currentTerms: CatalogueProduct['terms']): object {
  const {
    options = [],
    variants,
    terms = currentTerms ?? {},
    ...own
  } = withVariants(withoutTranslations(product));
  return {
    ...own,
    active: own.active ?? true,
    featured: own.featured ?? false,
    images: own.images ?? [],
    heading: own.heading ?? '',
    title: own.title ?? '',
    summary: own.summary ?? '',
    body: own.body ?? '',
    metaDescription: own.metaDescription ?? '',
    metaKeywords: own.metaKeywords ?? '',
    metaRobots: own.metaRobots ?? '',
    terms,
    options: options.map((option) => ({ ...option, required: option.required ?? false })),
    variants: variants.map((variant) => ({ ...variant, backorder: variant.backorder ?? false })),
    // Stock is kept on the variants.
    stock: undefined,
    backorder: undefined,
    path: undefined,
    categories: undefined,
    tags: undefined,
    formerUrls: undefined,
  };
}

/**
 * Whether saving a listed product would leave the existing one as it is. Categories, tags and former URLs are left
 * out, because only the database can say what they refer to. Any field that is not known here counts as a change.
 */
export function isSameProduct(listed: CatalogueProduct, existing: CatalogueProduct): boolean {
  return (
    same(asStored(listed, existing.terms), asStored(existing, existing.terms)) &&
    hasTranslations(listed, existing)
  );
}
