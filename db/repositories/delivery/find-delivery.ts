import { eq, gt, type SQL } from 'drizzle-orm';
import { db, type Database } from '../../client';
import { isAnyOf } from '../../rows';
import { deliveryMethods, deliveryZones } from '../../schema/delivery';

export type MethodRow = typeof deliveryMethods.$inferSelect;
export type ZoneWithMethods = typeof deliveryZones.$inferSelect & { methods: MethodRow[] };

async function loadZones(where: SQL, limit: number): Promise<ZoneWithMethods[]> {
  const zones = await db().select().from(deliveryZones).where(where).orderBy(deliveryZones.id).limit(limit);
  const ids = zones.map(({ id }) => id);
  const methods = await db()
    .select()
    .from(deliveryMethods)
    .where(isAnyOf(deliveryMethods.zoneId, ids))
    .orderBy(deliveryMethods.position, deliveryMethods.id);
  return zones.map((zone) => ({ ...zone, methods: methods.filter(({ zoneId }) => zoneId === zone.id) }));
}

export function listZonesAfter(id: number, limit: number): Promise<ZoneWithMethods[]> {
  return loadZones(gt(deliveryZones.id, id), limit);
}

export async function findZone(id: number): Promise<ZoneWithMethods | undefined> {
  return (await loadZones(eq(deliveryZones.id, id), 1))[0];
}

export async function lockZone(tx: Database, id: number): Promise<void> {
  await tx.select().from(deliveryZones).where(eq(deliveryZones.id, id)).for('no key update');
}

export async function findMethod(id: number): Promise<MethodRow | undefined> {
  return (await db().select().from(deliveryMethods).where(eq(deliveryMethods.id, id)))[0];
}

export async function lockMethod(tx: Database, id: number): Promise<void> {
  await tx.select().from(deliveryMethods).where(eq(deliveryMethods.id, id)).for('no key update');
}
