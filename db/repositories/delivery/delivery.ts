import { eq, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { DeliveryMethod, DeliveryZone } from '@/domain/delivery/delivery';
import { slugify } from '@/domain/shared/paths';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { deliveryMethods, deliveryZones } from '../../schema/delivery';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';
import { storeSettings, type SettingsToStore } from '../plugins/plugin-settings';
import { checkTaxClass } from '../tax/tax';

const NO_ZONE = fail('not-found', 'That zone is no longer there.');

export function saveZone(
  zone: Pick<DeliveryZone, 'name' | 'places'>,
  id?: number,
  author?: Author,
): Promise<Result<number>> {
  return transact(async (tx) => {
    const [saved] = await (id
      ? tx.update(deliveryZones).set(zone).where(eq(deliveryZones.id, id)).returning()
      : tx.insert(deliveryZones).values(zone).returning());
    if (!saved) return NO_ZONE;
    await logChange(tx, author, 'delivery', `${id ? 'Changed' : 'Added'} the zone ${zone.name}`);
    return ok(saved.id);
  });
}

export function deleteZone(id: number, author?: Author): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [deleted] = await tx.delete(deliveryZones).where(eq(deliveryZones.id, id)).returning();
    if (deleted) await logChange(tx, author, 'delivery', `Deleted the zone ${deleted.name}`);
    return ok(undefined);
  });
}

export type MethodFields = Omit<typeof deliveryMethods.$inferInsert, 'key'> &
  Pick<DeliveryMethod, 'taxClass'>;

/** A new method's key is made from its name, with a number if another has that key. */
async function findFreeKey(tx: Database, name: string): Promise<string> {
  const taken = new Set((await tx.select().from(deliveryMethods)).map(({ key }) => key));
  const stem = slugify(name).replace(/-delivery$/, '') || 'method';
  let key = stem;
  for (let count = 2; taken.has(key); count++) key = `${stem}-${count}`;
  return key;
}

/** Returns the method's id. */
export async function saveMethod(
  method: MethodFields,
  id?: number,
  author?: Author,
  calculator?: SettingsToStore,
): Promise<Result<number>> {
  const known = await checkTaxClass(method.taxClass);
  if (!known.ok) return known;
  return transact(async (tx) => {
    // Two new methods of one name must not both be given the same key.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('bespoke: delivery methods'))`);
    if (!(await tx.$count(deliveryZones, eq(deliveryZones.id, method.zoneId)))) return NO_ZONE;
    const [saved] = await (id
      ? tx.update(deliveryMethods).set(method).where(eq(deliveryMethods.id, id)).returning()
      : tx
          .insert(deliveryMethods)
          .values({ ...method, key: await findFreeKey(tx, method.name) })
          .returning());
    if (!saved) return fail('not-found', 'That method is no longer there.');
    if (calculator) await storeSettings(tx, calculator, saved.id);
    await logChange(tx, author, 'delivery', `${id ? 'Changed' : 'Added'} the method ${method.name}`);
    return ok(saved.id);
  });
}

export function deleteMethod(id: number, author?: Author): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [deleted] = await tx.delete(deliveryMethods).where(eq(deliveryMethods.id, id)).returning();
    if (deleted) await logChange(tx, author, 'delivery', `Deleted the method ${deleted.name}`);
    return ok(undefined);
  });
}
