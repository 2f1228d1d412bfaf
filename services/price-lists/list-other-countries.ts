import { loadBuyer } from '@/db/repositories/basket/buyer';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { getPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import type { Basket } from '@/domain/basket/basket';
import { choosePriceList, dependsOnCountry } from '@/domain/price-lists/price-list';
import { listCountries } from '@/domain/shared/countries';

/** The countries in which this shopper would buy from another price list than their basket's. Undefined if none can. */
export async function listOtherCountries(
  shopper: Shopper,
  { context }: Basket,
): Promise<string[] | undefined> {
  const lists = await getPriceLists();
  if (!dependsOnCountry(lists)) return undefined;
  const groupIds = (await loadBuyer(shopper)).groupIds ?? [];
  return listCountries('en')
    .map(({ code }) => code)
    .filter((country) => choosePriceList(lists, { country, groupIds })?.key !== context.priceList?.key);
}
