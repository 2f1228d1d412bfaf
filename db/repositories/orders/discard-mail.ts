import { sql, type SQL } from 'drizzle-orm';
import type { Database } from '../../client';

/** Discards the waiting mail that leads to the shopper's page of the matching `orders`, or to the staff's. */
export async function discardOrderMail(
  tx: Database,
  which: SQL,
  whose: 'shopper' | 'everyone',
): Promise<void> {
  const page = sql`split_part(mail -> 'action' ->> 'path', '?', 1)`;
  await tx.execute(sql`delete from outbox using orders where ${which}
    and (${page} = '/orders/' || number or (${whose === 'everyone'}::boolean and ${page} = '/admin/orders/' || number))`);
}
