import { logChange } from '@/db/repositories/access/authors';
import {
  findLastVersionId,
  recordAllProductsUpdated,
  repriceCatalogue,
} from '@/db/repositories/catalogue/reprice-catalogue';
import { repriceDelivery } from '@/db/repositories/delivery/reprice-delivery';
import { repriceDiscounts } from '@/db/repositories/discounts/reprice-discounts';
import { rebasePriceLists } from '@/db/repositories/price-lists/rebase-price-lists';
import { getShop, lockShop, updateShop } from '@/db/repositories/settings/settings';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { repricerOf, type CurrencyChange, type Repricer } from '@/domain/price-lists/currency-changes';
import { describeRate } from '@/domain/price-lists/exchange';
import { limits } from '@/domain/shared/limits';
import { formatMoney } from '@/domain/shared/money';
import { fail, ok, type Result } from '@/domain/shared/result';
import { repricePluginSettings } from '../plugins/reprice-settings';

export type NewCurrency = Pick<CurrencyChange, 'to' | 'rate' | 'roundTo'>;

/** A change that keeps every figure as it was typed. */
export function keepingFigures(to: string): NewCurrency {
  return { to, rate: null, roundTo: null };
}

/** Wraps a repricer, to note an amount that would pass the limit. That amount is left as it was. */
function watchLimit(repricer: Repricer): Repricer & { tooLarge?: number } {
  const watch = (reprice: Repricer['price']) => (amount: number) => {
    const repriced = reprice(amount);
    if (Math.abs(repriced) <= limits.price) return repriced;
    watched.tooLarge = amount;
    return amount;
  };
  const watched: Repricer & { tooLarge?: number } = {
    price: watch(repricer.price),
    perUnit: watch(repricer.perUnit),
  };
  return watched;
}

function describeChange({ from, to, rate, roundTo }: CurrencyChange, locale: string): string {
  const prices =
    rate === null || roundTo === null
      ? 'kept the figures of prices'
      : `converted prices at ${describeRate({ shopCurrency: from, rate, currency: to }, locale)}`;
  return `Changed the currency from ${from} to ${to}, and ${prices}`;
}

/**
 * Changes the shop's currency and rewrites every amount, in a transaction that holds the catalogue's lock. It returns its
 * last step, which the caller must run just before it commits: that step writes the only rows that a checkout waits for.
 * Baskets are not written, because they are repriced as they are read.
 */
export async function switchCurrency(
  tx: Database,
  wanted: NewCurrency,
  author?: Author,
): Promise<() => Promise<Result<undefined>>> {
  await lockShop(tx);
  const { currency: from, currencyChanges, locale } = await getShop(tx);
  if (wanted.to === from) return async () => ok(undefined);
  const change = { ...wanted, from, lastVersionId: await findLastVersionId(tx) };
  const by = watchLimit(repricerOf(change));

  await updateShop(tx, { currency: change.to, currencyChanges: [...currencyChanges, change] });
  const ownListKeys = await rebasePriceLists(tx, change);
  await repriceCatalogue(tx, by, ownListKeys, author);
  await repriceDelivery(tx, by);
  await repricePluginSettings(tx, by);
  await recordAllProductsUpdated(tx);
  await logChange(tx, author, 'settings', describeChange(change, locale));

  return async () => {
    await repriceDiscounts(tx, by);
    if (by.tooLarge === undefined) return ok(undefined);
    const price = formatMoney(by.tooLarge, { currency: from, locale });
    const limit = formatMoney(limits.price, { currency: change.to, locale });
    return fail(
      'invalid',
      `A price of ${price} would come to more than ${limit}, which is the most that anything can cost. Nothing has been changed.`,
    );
  };
}
