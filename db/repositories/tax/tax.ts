import { and, eq, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import { overlap } from '@/domain/addresses/places';
import { slugify } from '@/domain/shared/paths';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Result } from '@/domain/shared/result';
import { keysOfPlaces, postcodeKeysOf } from '@/domain/tax/postcode-keys';
import { STANDARD_CLASS, type TaxClass, type TaxRate } from '@/domain/tax/tax';
import { db, list, query, type Database } from '../../client';
import { findDefinition } from '../../content-types/registry';
import { insertRows } from '../../rows';
import { contentTypes } from '../../schema/content';
import { deliveryMethods } from '../../schema/delivery';
import { products } from '../../schema/products';
import type { Shop } from '../../schema/settings';
import { taxClasses, taxRates } from '../../schema/tax';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';
import { lockCatalogue } from '../products/lock-catalogue';
import { updateShop } from '../settings/settings';

const NO_CLASS = fail('not-found', 'That tax class is no longer there.');
const UNKNOWN_CLASS = 'There is no such tax class.';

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

/** Returns the new class's key. */
export function addTaxClass(name: string, author?: Author): Promise<Result<string>> {
  return transact(async (tx) => {
    const key = slugify(name);
    if (!key) return fail('invalid', 'A name needs a letter or a digit.', 'name');
    const added = await tx.insert(taxClasses).values({ key, name }).onConflictDoNothing().returning();
    if (added.length === 0) return fail('invalid', 'There is a class of that name already.', 'name');
    await logChange(tx, author, 'tax', `Added the tax class ${name}`);
    return ok(key);
  });
}

export function saveUntaxedReason(
  key: string,
  untaxedReason: string,
  author?: Author,
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [saved] = await tx
      .update(taxClasses)
      .set({ untaxedReason })
      .where(eq(taxClasses.key, key))
      .returning();
    if (!saved) return NO_CLASS;
    await logChange(tx, author, 'tax', `Changed why the class ${saved.name} may be untaxed`);
    return ok(undefined);
  });
}

export function deleteTaxClass(key: string, author?: Author): Promise<Result<undefined>> {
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
    const [deleted] = await tx.delete(taxClasses).where(eq(taxClasses.key, key)).returning();
    if (deleted) await logChange(tx, author, 'tax', `Deleted the tax class ${deleted.name}`);
    return ok(undefined);
  });
}

/** Why a form's tax class cannot be used, if it has been deleted meanwhile. */
export async function checkTaxClass(key: string): Promise<Result<undefined>> {
  return (await db().$count(taxClasses, eq(taxClasses.key, key)))
    ? ok(undefined)
    : fail('invalid', UNKNOWN_CLASS, 'taxClass');
}

/** Makes others who change a class or its rates wait until the transaction ends. Returns whether the class exists. */
export async function lockTaxClass(tx: Database, key: string): Promise<boolean> {
  return (await tx.select().from(taxClasses).where(eq(taxClasses.key, key)).for('no key update')).length > 0;
}

/** Another rate of the same class and level that names one of the same places. */
async function findRival(
  tx: Database,
  { taxClass, level = 1, places }: Omit<TaxRate, 'id'>,
  id?: number,
): Promise<TaxRate | undefined> {
  const mayOverlap = sql`(postcode_keys is null or postcode_keys && ${list(keysOfPlaces(places), 'text')})`;
  const others = await tx
    .select()
    .from(taxRates)
    .where(and(eq(taxRates.taxClass, taxClass), eq(taxRates.level, level), mayOverlap));
  return others.find((other) => other.id !== id && overlap(other.places, places));
}

/** Returns the rate's id. */
export function saveTaxRate(
  rate: Omit<TaxRate, 'id'>,
  id?: number,
  author?: Author,
): Promise<Result<number>> {
  return transact(async (tx) => {
    if (!(await lockTaxClass(tx, rate.taxClass))) return fail('invalid', UNKNOWN_CLASS, 'taxClass');
    const rival = await findRival(tx, rate, id);
    if (rival)
      return fail(
        'invalid',
        `The rate of ${rival.percent}% already covers one of these places. Change that one, or give this one another level to charge both.`,
        'places',
      );
    const row = { ...rate, postcodeKeys: postcodeKeysOf(rate.places) };
    const [saved] = await (id
      ? tx.update(taxRates).set(row).where(eq(taxRates.id, id)).returning()
      : tx.insert(taxRates).values(row).returning());
    if (!saved) return fail('not-found', 'That rate is no longer there.');
    const summary = `${id ? 'Saved' : 'Added'} a rate of ${rate.percent}% in the class ${rate.taxClass}`;
    await logChange(tx, author, 'tax', summary);
    return ok(saved.id);
  });
}

export function deleteTaxRate(id: number, author?: Author): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [deleted] = await tx.delete(taxRates).where(eq(taxRates.id, id)).returning();
    if (deleted)
      await logChange(
        tx,
        author,
        'tax',
        `Deleted the rate of ${deleted.percent}% in the class ${deleted.taxClass}`,
      );
    return ok(undefined);
  });
}

/** The class of each type of content, by type. */
export async function getTypeClasses(): Promise<Record<string, string>> {
  const rows = await db().select().from(contentTypes);
  return Object.fromEntries(rows.map(({ reference, taxClass }) => [reference, taxClass]));
}

export function saveTaxSettings(
  settings: Partial<Pick<Shop, 'pricesIncludeTax' | 'taxFollowsAddress' | 'taxName' | 'taxNumber'>>,
  typeClasses: Record<string, string>,
  author?: Author,
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    await updateShop(tx, settings, author, 'tax');
    for (const [type, key] of Object.entries(typeClasses)) {
      const field = `types.${type}`;
      if (!findDefinition(type)) return fail('invalid', 'There is no such type of content.', field);
      if (!(await tx.$count(taxClasses, eq(taxClasses.key, key))))
        return fail('invalid', UNKNOWN_CLASS, field);
      const changed = await query(
        tx,
        sql`update content_types set tax_class = key from tax_classes
          where key = ${key} and reference = ${type} and reference <> 'product' and tax_class is distinct from key returning 1`,
      );
      if (changed.length > 0) await logChange(tx, author, 'tax', `Put the type ${type} in the class ${key}`);
    }
    return ok(undefined);
  });
}
