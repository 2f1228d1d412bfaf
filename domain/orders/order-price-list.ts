import type { CurrencyHistory } from '../price-lists/currency-changes';
import { ratesFrom, type Exchange } from '../price-lists/exchange';
import type { Conversion, PriceList } from '../price-lists/price-list';
import { fail, ok, type Result } from '../shared/result';

/** What an order keeps of the price list that it was placed in, beside its currency and rate. */
export type OrderPriceList = Pick<Conversion, 'key' | 'percent' | 'roundTo'>;

/** No list has this key, so no price that was set by hand is found under it. */
const NO_LIST = '';

/**
 * How today's catalogue is priced for a correction: in the order's currency, at its own rate and rounding. Prices set
 * by hand count only while its list still has that currency.
 */
export function conversionForOrder(
  order: Exchange & { priceList: OrderPriceList | null },
  shop: CurrencyHistory,
  lists: PriceList[],
): Result<Conversion> {
  const { currency, priceList } = order;
  const laterRates = ratesFrom(shop, order.shopCurrency);
  if (!laterRates)
    return fail(
      'conflict',
      `This order is from when the shop sold in ${order.shopCurrency}, and today’s prices cannot be converted back without a rate.`,
    );
  const sameList = lists.find((list) => list.key === priceList?.key && list.currency === currency);
  return ok({
    key: sameList?.key ?? NO_LIST,
    currency,
    shopCurrency: shop.currency,
    rate: laterRates.reduce((rate, later) => rate / later, order.rate),
    percent: priceList?.percent ?? 0,
    roundTo: priceList?.roundTo ?? 1,
  });
}
