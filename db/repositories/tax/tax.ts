import { eq, sql } from 'drizzle-orm';
import { overlap } from '@/domain/addresses/places';
import { slugify } from '@/domain/shared/paths';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Result } from '@/domain/shared/result';
import { STANDARD_CLASS, type TaxClass, type TaxRate } from '@/domain/tax/tax';
import { db, type Database } from '../../client';
import { insertRows } from '../../rows';
import { contentTypes } from '../../schema/content';
import { deliveryMethods } from '../../schema/delivery';
import { products } from '../../schema/products';
import type { Shop } from '../../schema/settings';
import { taxClasses, taxRates } from '../../schema/tax';
import { transact } from '../../transaction';
import { lockCatalogue } from '../products/lock-catalogue';
import { updateShop } from '../settings/settings';

export function listTaxClasses(): Promise<TaxClass[]> {
  return db()
    .select()
    .from(taxClasses)
    .orderBy(sql`key <> ${STANDARD_CLASS}, name`);
}

/** Makes the classes that products name and the shop lacks. The checklist says that they have no rates. */
export async function addTaxClasses(tx: Database, keys: string[]): Promise<void> {
  const rows = [...new Set(keys)].map((key) => ({ key, name: key }));
  if (rows.length > 0) await tx.execute(sql`${insertRows(taxClasses, rows)} on conflict do nothing`);
}

export async function addTaxClass(name: string): Promise<Result<undefined>> {
  const key = slugify(name);
  if (!key) return fail('invalid', 'A name needs a letter or a digit.', 'name');
  const added = await db().insert(taxClasses).values({ key, name }).onConflictDoNothing().returning();
  return added.length > 0 ? ok(undefined) : fail('invalid', 'There is a class of that name already.', 'name');
}

export async function saveUntaxedReason(key: string, untaxedReason: string): Promise<Result<undefined>> {
  await db().update(taxClasses).set({ untaxedReason }).where(eq(taxClasses.key, key));
  return checkTaxClass(key);
}

export function deleteTaxClass(key: string): Promise<Result<undefined>> {
  return transact(async (tx) => {
    if (key === STANDARD_CLASS) return fail('conflict', 'Every shop has the standard class.');
    await lockCatalogue(tx);
    const uses =
      (await tx.$count(products, sql`${products.terms} ->> 'taxClass' = ${key}`)) +
      (await tx.$count(contentTypes, eq(contentTypes.taxClass, key))) +
      (await tx.$count(deliveryMethods, eq(deliveryMethods.taxClass, key)));
    if (uses > 0)
      return fail(
        'conflict',
        `${plural(uses, 'thing')} for sale or delivery would be left with no class. Change them first.`,
      );
    await tx.delete(taxClasses).where(eq(taxClasses.key, key));
    return ok(undefined);
  });
}

/** Why a form's tax class cannot be used, if it has been deleted meanwhile. */
export async function checkTaxClass(key: string): Promise<Result<undefined>> {
  return (await db().$count(taxClasses, eq(taxClasses.key, key)))
    ? ok(undefined)
    : fail('not-found', 'That tax class is no longer there.');
}

export async function saveTaxRate(rate: Omit<TaxRate, 'id'>, id?: number): Promise<Result<undefined>> {
  const known = await checkTaxClass(rate.taxClass);
  const others = await db().select().from(taxRates).where(eq(taxRates.taxClass, rate.taxClass));
  const rival = others.find((other) => other.id !== id && overlap(other.places, rate.places));
  if (rival)
    return fail(
      'invalid',
      `The rate of ${rival.percent}% already covers one of these places. Change that one: stacked taxes are entered as their sum.`,
      'places',
    );
  if (known.ok)
    await (id
      ? db().update(taxRates).set(rate).where(eq(taxRates.id, id))
      : db().insert(taxRates).values(rate));
  return known;
}

export async function deleteTaxRate(id: number): Promise<Result<undefined>> {
  await db().delete(taxRates).where(eq(taxRates.id, id));
  return ok(undefined);
}

/** The class of each type of content, by type. */
export async function getTypeClasses(): Promise<Record<string, string>> {
  const rows = await db().select().from(contentTypes);
  return Object.fromEntries(rows.map(({ reference, taxClass }) => [reference, taxClass]));
}

export function saveTaxSettings(
  settings: Pick<Shop, 'pricesIncludeTax' | 'taxName' | 'taxNumber'>,
  typeClasses: Record<string, string>,
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    await updateShop(tx, settings);
    for (const [type, key] of Object.entries(typeClasses))
      await tx.execute(
        sql`update content_types set tax_class = key from tax_classes where key = ${key} and reference = ${type} and reference <> 'product'`,
      );
    return ok(undefined);
  });
}
