import { eq } from 'drizzle-orm';
import type { DeliveryMethod, DeliveryZone } from '@/domain/delivery/delivery';
import { slugify } from '@/domain/shared/paths';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only } from '../../client';
import { deliveryMethods, deliveryZones } from '../../schema/delivery';
import { checkTaxClass } from '../tax/tax';

export async function saveZone(
  zone: Pick<DeliveryZone, 'name' | 'places'>,
  id?: number,
): Promise<Result<number>> {
  if (!id) return ok(only(await db().insert(deliveryZones).values(zone).returning()).id);
  await db().update(deliveryZones).set(zone).where(eq(deliveryZones.id, id));
  return ok(id);
}

export async function deleteZone(id: number): Promise<Result<undefined>> {
  await db().delete(deliveryZones).where(eq(deliveryZones.id, id));
  return ok(undefined);
}

export type MethodFields = Omit<typeof deliveryMethods.$inferInsert, 'key'> &
  Pick<DeliveryMethod, 'taxClass'>;

/** A new method's key is made from its name, with a number if another has that key. */
export async function saveMethod(method: MethodFields, id?: number): Promise<Result<undefined>> {
  const known = await checkTaxClass(method.taxClass);
  if (!known.ok) return known;
  if (!(await db().$count(deliveryZones, eq(deliveryZones.id, method.zoneId))))
    return fail('not-found', 'That zone is no longer there.');
  if (id) await db().update(deliveryMethods).set(method).where(eq(deliveryMethods.id, id));
  else {
    const taken = new Set((await db().select().from(deliveryMethods)).map(({ key }) => key));
    const stem = slugify(method.name).replace(/-delivery$/, '') || 'method';
    let key = stem;
    for (let count = 2; taken.has(key); count++) key = `${stem}-${count}`;
    await db()
      .insert(deliveryMethods)
      .values({ ...method, key });
  }
  return ok(undefined);
}

export async function deleteMethod(id: number): Promise<Result<undefined>> {
  await db().delete(deliveryMethods).where(eq(deliveryMethods.id, id));
  return ok(undefined);
}
