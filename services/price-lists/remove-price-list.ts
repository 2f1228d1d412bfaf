import { logChange } from '@/db/repositories/access/authors';
import { editCatalogue, reindexEdited } from '@/db/repositories/catalogue/edit-catalogue';
import { recordProductEvents } from '@/db/repositories/events/record-events';
import { loadPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { deletePriceList } from '@/db/repositories/price-lists/write-price-lists';
import type { Author } from '@/domain/access/actor';
import { fail, ok, type Result } from '@/domain/shared/result';

/** Removes a list and its hand-set prices. Orders keep their own copy of it, and baskets are repriced as they are loaded. */
export function removePriceList(key: string, author?: Author): Promise<Result<undefined>> {
  return editCatalogue({ confirmed: true }, async (tx) => {
    const list = (await loadPriceLists(tx)).find((each) => each.key === key);
    if (!list) return fail('not-found', 'That price list is no longer there.');
    const productIds = await deletePriceList(tx, key);
    await recordProductEvents(tx, 'product.updated', productIds);
    await reindexEdited(tx, productIds);
    await logChange(tx, author, 'settings', `Removed the price list ${list.name}`);
    return ok(undefined);
  });
}
