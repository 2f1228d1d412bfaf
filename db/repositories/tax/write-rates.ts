import { sql } from 'drizzle-orm';
import { batchesOf } from '@/domain/shared/batches';
import { planRates, type NewRate, type RateCounts } from '@/domain/tax/plan-rates';
import { postcodeKeysOf } from '@/domain/tax/postcode-keys';
import type { TaxRate } from '@/domain/tax/tax';
import type { Database } from '../../client';
import { insertRows, isAnyOf } from '../../rows';
import { taxClasses, taxRates } from '../../schema/tax';
import { listAllTaxRates } from './find-tax';
import { addTaxClasses } from './tax';

/** Keeps each statement well inside a request's time limit. */
const BATCH_SIZE = 5_000;

/** Saves many rates at once, as `planRates` describes, and adds the classes that they name. */
export async function writeRates(
  tx: Database,
  listed: NewRate[],
  isReplaced: (rate: TaxRate) => boolean,
): Promise<RateCounts> {
  await addTaxClasses(
    tx,
    listed.map(({ taxClass }) => taxClass),
  );
  // Saving one rate locks its class too, so none can be added between the plan and the writes.
  await tx.select().from(taxClasses).orderBy(taxClasses.key).for('no key update');
  const { toDelete, toInsert, counts } = planRates(await listAllTaxRates(tx), listed, isReplaced);
  await tx.delete(taxRates).where(isAnyOf(taxRates.id, toDelete));
  if (toInsert.length === 0) return counts;

  const rows = toInsert.map(({ name = '', level = 1, taxesDelivery = true, ...rate }) => ({
    ...rate,
    name,
    level,
    taxesDelivery,
    postcodeKeys: postcodeKeysOf(rate.places),
  }));
  for (const batch of batchesOf(rows, BATCH_SIZE)) await tx.execute(insertRows(taxRates, batch));
  // Until the planner knows how many rates there are, every basket would read them all.
  await tx.execute(sql`analyze tax_rates`);
  return counts;
}
