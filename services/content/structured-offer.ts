import { contextOf } from '@/db/repositories/settings/settings';
import type { Shop } from '@/db/schema/settings';
import { contextInPriceList } from '@/domain/basket/basket-in-price-list';
import { defaultFields, type OptionFields } from '@/domain/customisations/option-fields';
import { configure } from '@/domain/pricing/configure';
import { lowestPrice, shownPrice } from '@/domain/pricing/lowest-price';
import { struckPrice } from '@/domain/pricing/prior-price';
import { isOnSale } from '@/domain/pricing/sale';
import { shareableUrl } from '@/domain/products/configuration-url';
import type { Product } from '@/domain/products/product';
import { sellable } from '@/domain/products/variants';
import { formatDecimal } from '@/domain/shared/money';
import { localUrl } from '../languages/local-path';

/**
 * The schema.org `Offer` for the configuration that a page shows. Google's merchant listings take no `AggregateOffer`,
 * and want the price that is on the page.
 */
export function structuredOffer(product: Product, shop: Shop, shared?: OptionFields): object {
  const context = contextInPriceList(contextOf(shop), product.priceList);
  const fields = { ...defaultFields(product), ...shared };
  const configuration = configure(product, fields, context);
  const { variant, issues } = configuration;
  const money = (amount: number): object => ({
    price: formatDecimal(amount, context.currency),
    priceCurrency: context.currency,
  });

  const isRefused = Object.values(issues).some(({ code }) => code === 'below-zero' || code === 'no-variant');
  const inStock =
    product.available &&
    !isRefused &&
    (variant ? [variant] : product.variants).some((each) => sellable(each) > 0);
  const struckThrough =
    Object.keys(issues).length === 0 ? struckPrice(product, configuration, context) : undefined;
  return {
    '@type': 'Offer',
    ...money(shownPrice(configuration, lowestPrice(product, context.today))),
    priceValidUntil: isOnSale(context.today, product, variant) ? product.terms.saleUntil : undefined,
    priceSpecification: struckThrough && {
      '@type': 'UnitPriceSpecification',
      priceType: 'https://schema.org/StrikethroughPrice',
      ...money(struckThrough),
    },
    sku: variant?.sku,
    availability: `https://schema.org/${inStock ? 'InStock' : 'OutOfStock'}`,
    url: localUrl(shared ? shareableUrl(product, fields) : product.url),
  };
}
