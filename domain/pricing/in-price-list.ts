import { conversionOf, type Conversion, type HandSetPrices } from '../price-lists/price-list';
import type { Product } from '../products/product';

function onlyIn<T>(byList: Record<string, T> | undefined, list?: Conversion): Record<string, T> | undefined {
  const own = list && byList?.[list.key];
  return list && own !== undefined ? { [list.key]: own } : undefined;
}

/**
 * A product as it is sold in a price list, or at the shop's own prices if there is none. What other lists charge is left
 * out, because a group's prices are private. So every product goes through here before it reaches a shopper.
 */
export function inPriceList(product: Product, list?: Conversion): Product {
  const narrow = <Item extends { prices?: HandSetPrices }>(item: Item): Item =>
    item.prices ? { ...item, prices: onlyIn(item.prices, list) } : item;
  const priceHistory = product.priceHistory?.map((record) =>
    record.prices.handSet
      ? { ...record, prices: { ...record.prices, handSet: onlyIn(record.prices.handSet, list) } }
      : record,
  );
  return {
    ...narrow(product),
    options: product.options.map((option) => ({ ...narrow(option), values: option.values.map(narrow) })),
    variants: product.variants.map(narrow),
    ...(priceHistory && { priceHistory }),
    ...(list && { priceList: conversionOf(list) }),
  };
}
