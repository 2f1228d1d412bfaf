import type { CartConverter } from '@/db/repositories/imports/legacy/converter';
import { insertOrders, mendOrders } from '@/db/repositories/imports/legacy/save-orders';
import { withStoredIds } from '@/db/repositories/imports/legacy/stored-ids';
import { findImportedIds, listUnread, tallyStored } from '@/db/repositories/imports/legacy/stored-orders';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { dryRun, transact } from '@/db/transaction';
import type { LegacyOrder, Tally } from '@/domain/imports/legacy/legacy-order';
import { ok, type Result } from '@/domain/shared/result';

export interface SavedBatch {
  created: number;
  needsReview: number;
  /** The batch's orders as the shop now has them. */
  stored: Tally;
}

/** Saves the orders of a batch that have not been imported yet, in one transaction. It sends no mail and moves no stock. */
export function saveLegacyOrders(
  listed: LegacyOrder[],
  converter: CartConverter,
  { currency, dryRun: isDryRun, prefix = '' }: { currency: string; dryRun?: boolean; prefix?: string },
): Promise<Result<SavedBatch>> {
  return (isDryRun ? dryRun : transact)(async (tx) => {
    await lockCatalogue(tx);
    const batch = await withStoredIds(tx, listed, prefix);
    const ids = batch.map(({ id }) => id);
    const imported = await findImportedIds(tx, ids);
    const fresh = batch.filter(({ id }) => !imported.has(id));
    if (fresh.length > 0) await insertOrders(tx, fresh, converter, currency);
    if (imported.size > 0) await mendOrders(tx, await listUnread(tx, ids), batch, converter, currency);
    const { needsReview, ...stored } = await tallyStored(tx, ids);
    return ok({ created: fresh.length, needsReview, stored });
  });
}
