import { eq, gt } from 'drizzle-orm';
import { pick } from '@/domain/shared/pick';
import type { TaxClass, TaxRate } from '@/domain/tax/tax';
import { db, type Database } from '../../client';
import { taxClasses, taxRates } from '../../schema/tax';

/** Every column of a rate but the keys that it is looked up by. */
export const rateColumns = pick(taxRates, [
  'id',
  'taxClass',
  'places',
  'percent',
  'name',
  'level',
  'taxesDelivery',
]);

export async function findTaxClass(key: string): Promise<Required<TaxClass> | undefined> {
  return (await db().select().from(taxClasses).where(eq(taxClasses.key, key)))[0];
}

export function listTaxClassesAfter(key: string, limit: number): Promise<Required<TaxClass>[]> {
  return db().select().from(taxClasses).where(gt(taxClasses.key, key)).orderBy(taxClasses.key).limit(limit);
}

export async function findTaxRate(id: number): Promise<Required<TaxRate> | undefined> {
  return (await db().select(rateColumns).from(taxRates).where(eq(taxRates.id, id)))[0];
}

export function listTaxRatesAfter(id: number, limit: number): Promise<Required<TaxRate>[]> {
  return db().select(rateColumns).from(taxRates).where(gt(taxRates.id, id)).orderBy(taxRates.id).limit(limit);
}

export function listAllTaxRates(database: Database = db()): Promise<Required<TaxRate>[]> {
  return database.select(rateColumns).from(taxRates).orderBy(taxRates.id);
}

export async function lockTaxRate(tx: Database, id: number): Promise<void> {
  await tx.select().from(taxRates).where(eq(taxRates.id, id)).for('no key update');
}
