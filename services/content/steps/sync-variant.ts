import { countSold } from '@/db/repositories/orders/sales';
import { lockSoleVariant, retireSoleVariant, saveSoleVariant } from '@/db/repositories/products/sole-variant';
import type { Database } from '@/db/transaction';
import type { Item } from '@/domain/content/item';
import { plural } from '@/domain/shared/plural';
import { fail, type Failure } from '@/domain/shared/result';

/** The basket sells only variants, so content that is not a product gets one, with its price and the spaces left. */
export async function syncVariant(tx: Database, { id, facts }: Item): Promise<Failure | undefined> {
  const { price = null, capacity = null } = facts;
  // Locking before counting means that a checkout under way is either counted or made to wait.
  await lockSoleVariant(tx, id);
  if (price === null) {
    await retireSoleVariant(tx, id);
    return undefined;
  }
  const sold = await countSold(id, tx);
  if (capacity !== null && capacity < sold)
    return fail('invalid', `${plural(sold, 'space')} already sold, so there cannot be fewer.`, 'spaces');
  await saveSoleVariant(tx, id, { price, stock: capacity === null ? null : capacity - sold });
  return undefined;
}
