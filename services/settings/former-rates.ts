import { logChange } from '@/db/repositories/access/authors';
import { listOrderedUnder } from '@/db/repositories/reports/currency-facts';
import { getShop, lockShop, updateShop } from '@/db/repositories/settings/settings';
import { transact } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { changesFrom, withRate, type CurrencyChange } from '@/domain/price-lists/currency-changes';
import { describeRate } from '@/domain/price-lists/exchange';
import { fail, ok, type Result } from '@/domain/shared/result';

type Step = Pick<CurrencyChange, 'from' | 'to'>;

/** The rates that reports lack, because the currency was changed by an import or by an earlier release. */
export async function listMissingRates(): Promise<Step[]> {
  const shop = await getShop();
  const steps = (await listOrderedUnder()).flatMap(
    (from): (Step & { rate: number | null })[] =>
      changesFrom(shop, from) ?? [{ from, to: shop.currency, rate: null }],
  );
  const missing = steps.filter(({ rate }) => rate === null);
  return [...new Map(missing.map(({ from, to }) => [from, { from, to }])).values()];
}

export async function saveMissingRate(
  { from, to, rate }: Step & { rate: number },
  author?: Author,
): Promise<Result<undefined>> {
  if (!(await listMissingRates()).some((step) => step.from === from && step.to === to))
    return fail('conflict', 'That rate has been given already.');
  return transact(async (tx) => {
    await lockShop(tx);
    const shop = await getShop(tx);
    await updateShop(tx, { currencyChanges: withRate(shop, from, rate) });
    const described = describeRate({ shopCurrency: from, rate, currency: to }, shop.locale);
    await logChange(tx, author, 'settings', `Gave the rate for past orders: ${described}`);
    return ok(undefined);
  });
}
