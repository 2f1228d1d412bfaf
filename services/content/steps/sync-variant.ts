import { sql } from 'drizzle-orm';
import type { Database } from '@/db/client';
import { countSold } from '@/db/repositories/orders/sales';
import { upsertRows } from '@/db/rows';
import { variants } from '@/db/schema/products';
import type { Item } from '@/domain/content/item';
import { plural } from '@/domain/shared/plural';
import { fail, type Failure } from '@/domain/shared/result';

/** Gives anything but a product the one variant that the basket needs, with its price and the spaces that are left. */
export async function syncVariant(
  tx: Database,
  { id, facts: { price = null, capacity = null } }: Item,
): Promise<Failure | undefined> {
  // Locked first and counted after, so that a checkout under way is either counted or made to wait.
  await tx.execute(sql`select from variants where product_id = ${id} for no key update`);
  if (price === null) {
    await tx.execute(
      sql`update variants set retired_at = now() where product_id = ${id} and retired_at is null`,
    );
    return undefined;
  }
  const sold = await countSold(id, tx);
  if (capacity !== null && capacity < sold)
    return fail('invalid', `${plural(sold, 'space')} already sold, so there cannot be fewer.`, 'spaces');
  const variant = {
    productId: id,
    combination: '',
    position: 0,
    price,
    stock: capacity === null ? null : capacity - sold,
    backorder: false,
    retiredAt: null,
  };
  await tx.execute(upsertRows(variants, ['productId', 'combination'], [variant]));
  return undefined;
}
