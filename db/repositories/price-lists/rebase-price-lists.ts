import { isNull } from 'drizzle-orm';
import type { CurrencyChange } from '@/domain/price-lists/currency-changes';
import { rebaseList } from '@/domain/price-lists/rebase-list';
import type { Database } from '../../client';
import { rewriteRows } from '../../rewrite-rows';
import { priceLists } from '../../schema/price-lists';

/** Restates each list against the shop's new currency. Returns the keys of those that were in the shop's own. */
export async function rebasePriceLists(tx: Database, change: CurrencyChange): Promise<string[]> {
  const own = await tx.select({ key: priceLists.key }).from(priceLists).where(isNull(priceLists.currency));
  await rewriteRows(tx, priceLists, { key: 'id', fields: ['currency', 'rate', 'roundTo'] }, (list) =>
    rebaseList(list, change),
  );
  return own.map(({ key }) => key);
}
