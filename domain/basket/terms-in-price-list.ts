import type { DeliveryMethod } from '../delivery/delivery';
import type { Discount } from '../discounts/discounts';
import { convert } from '../price-lists/convert';
import type { Conversion } from '../price-lists/price-list';
import type { PluginAnswers } from './plugin-answers';
import type { Terms } from './quote';

function convertOrNull(amount: number | null, list: Conversion): number | null {
  return amount === null ? null : convert(amount, list);
}

function convertMethod(method: DeliveryMethod, list: Conversion): DeliveryMethod {
  return {
    ...method,
    price: convert(method.price, list),
    bands: method.bands.map((band) => ({ ...band, price: convert(band.price, list) })),
    freeFrom: convertOrNull(method.freeFrom, list),
  };
}

function convertDiscount(discount: Discount, list: Conversion): Discount {
  return {
    ...discount,
    value: discount.kind === 'fixed' ? convert(discount.value, list) : discount.value,
    minimumSpend: convertOrNull(discount.minimumSpend, list),
  };
}

/** The shop's terms with the amounts of delivery and of the discount code in a price list. */
export function termsInPriceList(terms: Terms, list?: Conversion): Terms {
  if (!list) return terms;
  return {
    ...terms,
    zones: terms.zones.map((zone) => ({
      ...zone,
      methods: zone.methods.map((method) => convertMethod(method, list)),
    })),
    discount: terms.discount && convertDiscount(terms.discount, list),
  };
}

/** A plug-in prices delivery in the shop's currency, which its settings are in. Its prices are converted like any other. */
export function pluginPricesInList(
  prices: PluginAnswers['prices'] = {},
  list?: Conversion,
): PluginAnswers['prices'] {
  return Object.fromEntries(
    Object.entries(prices).map(([key, priced]) => [
      key,
      priced && { ...priced, price: convert(priced.price, list) },
    ]),
  );
}
