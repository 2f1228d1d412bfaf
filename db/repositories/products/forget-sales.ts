import { sql } from 'drizzle-orm';
import { query, type Database } from '../../client';
import { transaction } from '../../transaction';
import { lockCatalogue } from './lock-catalogue';

/** A sale of one of a batch's variants waits for that batch, so it is small. */
const BATCH_SIZE = 1_000;

async function forgetBatch(tx: Database): Promise<number> {
  await lockCatalogue(tx);
  const forgotten = await query(
    tx,
    sql`with deleted as (
        delete from variant_sales where variant_id in (
          select variant_id from variant_sales join variants on id = variant_id where sold = sales_counted
          limit ${BATCH_SIZE} for update of variant_sales skip locked)
        returning variant_id)
      update variants set sales_counted = 0 from deleted where id = variant_id returning id`,
  );
  return forgotten.length;
}

/** Moves sales into their variants' counts. That keeps `variant_sales` small, as every edit reads all of it. */
export async function forgetCountedSales(): Promise<void> {
  let forgotten;
  do forgotten = await transaction(forgetBatch);
  while (forgotten === BATCH_SIZE);
}
