import { setBasketCountry } from '@/db/repositories/basket/set-country';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { getPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { isCountryCode } from '@/domain/shared/countries';

/** Puts the basket in the price list of an address that is typed at checkout. A shop with no lists stores nothing. */
export async function followAddress(shopper: Shopper, country: unknown): Promise<void> {
  if (typeof country !== 'string' || !isCountryCode(country)) return;
  if ((await getPriceLists()).length > 0) await setBasketCountry(shopper, country);
}
