import { sql } from 'drizzle-orm';
import { compiledOnce } from '../../built-once';
import type { Database } from '../../client';

/** An idempotency key, with a digest of the request that it came with. */
export interface CheckoutKey {
  key: string;
  requestHash: string;
}

type UsedKey = CheckoutKey & { orderId: number };

const selectKey = compiledOnce<UsedKey>(sql`
  select key, request_hash as "requestHash", order_id as "orderId" from checkout_keys
  where basket_id = ${sql.placeholder('basketId')} and key = ${sql.placeholder('key')}`);

export async function findCheckoutKey(
  tx: Database,
  basketId: number,
  key: string,
): Promise<UsedKey | undefined> {
  return (await selectKey(tx, { basketId, key }))[0];
}
