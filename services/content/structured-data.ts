import { definitionOf } from '@/db/content-types/registry';
import type { Shop } from '@/db/schema/shop';
import type { Product } from '@/domain/catalogue/product';
import { sellable } from '@/domain/catalogue/variants';
import type { Discussion } from '@/domain/content/comments';
import type { Item } from '@/domain/content/item';
import { dateIn } from '@/domain/dates';
import { formatDecimal } from '@/domain/money';
import { lowestPrice, priceVaries } from '@/domain/pricing/lowest-price';
import { absoluteUrl } from '../settings';

function offers(product: Product, { currency, timeZone }: Shop): object {
  const price = formatDecimal(lowestPrice(product, dateIn(timeZone, new Date())), currency);
  const inStock = product.available && product.variants.some((variant) => sellable(variant) > 0);
  return {
    ...(priceVaries(product) ? { '@type': 'AggregateOffer', lowPrice: price } : { '@type': 'Offer', price }),
    priceCurrency: currency,
    availability: `https://schema.org/${inStock ? 'InStock' : 'OutOfStock'}`,
    url: absoluteUrl(product.url),
  };
}

/** An item as JSON-LD that is safe inside a script element, if its type describes itself so. */
export function structuredData(
  item: Item,
  shop: Shop,
  product?: Product,
  rating?: Discussion['rating'],
): string | undefined {
  const own = definitionOf(item.info.type).jsonLd?.(item, { shop, url: absoluteUrl });
  if (!own) return undefined;
  const { values, facts } = item;
  const data = {
    '@context': 'https://schema.org',
    name: values.name,
    description: values.metaDescription || values.summary || undefined,
    image: facts.image ? absoluteUrl(facts.image.src) : undefined,
    url: absoluteUrl(item.url),
    offers: product && offers(product, shop),
    aggregateRating: rating && {
      '@type': 'AggregateRating',
      ratingValue: rating.average,
      ratingCount: rating.count,
    },
    ...own,
  };
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}
