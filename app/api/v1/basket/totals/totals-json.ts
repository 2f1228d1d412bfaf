import { getBasket } from '@/db/repositories/basket/load-basket';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { getTerms } from '@/db/repositories/basket/terms';
import { goodsOf } from '@/domain/basket/goods';
import { quoteGoods } from '@/domain/basket/quote';
import { reviewBasket } from '@/domain/basket/review';
import { isCountryCode } from '@/domain/shared/countries';
import { fail, ok, type Result } from '@/domain/shared/result';

/** The basket's totals for delivery to the place in the query string, or by default to the shop's own country. */
export async function totalsJson(shopper: Shopper, query: URLSearchParams): Promise<Result<object>> {
  const [country, region, postcode] = ['country', 'region', 'postcode'].map((name) =>
    query.get(name)?.toUpperCase(),
  );
  if (country && !isCountryCode(country))
    return fail('invalid', 'Give the country by its two-letter code.', 'country');
  const [basket, terms] = await Promise.all([getBasket(shopper), getTerms(shopper)]);
  const choice = {
    to: country ? { country, region, postcode } : terms.home,
    method: query.get('shippingMethod') ?? undefined,
  };
  const {
    charges: _charges,
    options,
    method,
    ...quote
  } = quoteGoods(goodsOf(reviewBasket(basket)), terms, choice, basket.context);
  const shippingMethods = options.map(({ key, name, price }) => ({ key, name, price }));
  return ok({
    currency: basket.context.currency,
    ...quote,
    shippingMethod: method?.key ?? null,
    shippingMethods,
  });
}
