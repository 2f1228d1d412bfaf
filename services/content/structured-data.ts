import { definitionOf } from '@/db/content-types/registry';
import type { Shop } from '@/db/schema/settings';
import type { Discussion } from '@/domain/comments/comments';
import type { Item } from '@/domain/content/item';
import type { OptionFields } from '@/domain/customisations/option-fields';
import type { Product } from '@/domain/products/product';
import { localUrl } from '../languages/local-path';
import { structuredOffer } from './structured-offer';

/**
 * Describes an item as JSON-LD that is safe inside a script element, if its type has `jsonLd` or the item is for sale.
 * `shared` are the options in the page's URL.
 */
export function structuredData(
  item: Item,
  shop: Shop,
  product?: Product,
  rating?: Discussion['rating'],
  shared?: OptionFields,
): string | undefined {
  const fromType =
    definitionOf(item.info.type).jsonLd?.(item, { shop, url: localUrl }) ??
    (product && { '@type': 'Product' });
  if (!fromType) return undefined;
  const { values, facts } = item;
  const data = {
    '@context': 'https://schema.org',
    name: values.name,
    description: values.metaDescription || values.summary || undefined,
    image: facts.image ? localUrl(facts.image.src) : undefined,
    url: localUrl(item.url),
    offers: product && structuredOffer(product, shop, shared),
    aggregateRating: rating && {
      '@type': 'AggregateRating',
      ratingValue: rating.average,
      ratingCount: rating.count,
    },
    ...fromType,
  };
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}
