import { sql } from 'drizzle-orm';
import { demand, type ReviewedLine } from '@/domain/basket/review';
import { fail, type Failure } from '@/domain/result';
import { json, query, type Database } from '../../client';

/** Takes the lines' stock, or says which line lost it. Locking in id order keeps rival checkouts from deadlocking. */
export async function takeStock(tx: Database, lines: ReviewedLine[]): Promise<Failure | undefined> {
  const tracked = lines.filter(({ today }) => today.variant?.stock !== undefined);
  if (tracked.length === 0) return undefined;

  const wanted = [...demand(tracked)].map(([id, quantity]) => ({ id, quantity }));
  const taken = await query<{ id: number }>(
    tx,
    sql`with locked as (
        select id, quantity from variants join jsonb_to_recordset(${json(wanted)}) as wanted(id int, quantity int) using (id)
        order by id for no key update of variants
      )
      update variants set stock = stock - quantity from locked
      where variants.id = locked.id and (stock is null or backorder or stock >= quantity)
      returning variants.id`,
  );
  const short = tracked.find(({ today }) => !taken.some(({ id }) => id === today.variant?.id));
  return (
    short &&
    fail(
      'out-of-stock',
      `Someone has just bought the stock of ${short.product.name} that you wanted. Nothing has been ordered.`,
    )
  );
}
