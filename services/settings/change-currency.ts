import { editCatalogue } from '@/db/repositories/catalogue/edit-catalogue';
import { loadPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { listOrderedUnder, listSamplePrices } from '@/db/repositories/reports/currency-facts';
import { getShop } from '@/db/repositories/settings/settings';
import type { Author } from '@/domain/access/actor';
import type { CurrencyChoice, CurrencyPreview } from '@/domain/price-lists/currency-changes';
import { fail, ok, type Result } from '@/domain/shared/result';
import { switchCurrency } from './switch-currency';

/** `from` is the currency that the owner was looking at, so that sending the form twice cannot convert twice. */
export type CurrencyRequest = CurrencyChoice & { confirmed: boolean };

/** Changes the shop's currency, all or nothing. Unless it is confirmed, it is rolled back and serves as a preview. */
export function changeCurrency(
  { from, confirmed, ...wanted }: CurrencyRequest,
  author?: Author,
): Promise<Result<CurrencyPreview>> {
  return editCatalogue({ confirmed }, async (tx) => {
    const { currency } = await getShop(tx);
    if (currency !== from)
      return fail('conflict', `The shop’s currency has already changed, to ${currency}.`);
    if (currency === wanted.to) return fail('invalid', `The shop sells in ${currency} already.`);
    if (wanted.rate === null && (await listOrderedUnder(tx)).length > 0)
      return fail('invalid', `Enter the rate. Reports need it to count past orders in ${wanted.to}.`, 'rate');

    const [prices, lists] = [await listSamplePrices(tx), await loadPriceLists(tx)];
    const finish = await switchCurrency(tx, wanted, author);
    const finished = await finish();
    if (!finished.ok) return finished;
    const [newPrices, newLists] = [await listSamplePrices(tx), await loadPriceLists(tx)];
    return ok({
      prices: prices.map((price, index) => ({ ...price, after: newPrices[index]?.amount ?? price.amount })),
      lists: lists.map((before, index) => ({ before, after: newLists[index] ?? before })),
    });
  });
}
