import { eq } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { DeliveryMethod, DeliveryZone } from '@/domain/delivery/delivery';
import { only, type Database } from '../../client';
import { deliveryMethods, deliveryZones } from '../../schema/delivery';
import { logChange } from '../access/authors';

/** Limits a new shop's one method to its own country. With a price for abroad, the rest of the world gets a method too. */
export async function startHomeDelivery(
  tx: Database,
  { id, name }: Pick<DeliveryMethod, 'id' | 'name'>,
  zone: Pick<DeliveryZone, 'name' | 'places'>,
  prices: { home: number; abroad: number | null },
  author?: Author,
): Promise<void> {
  const { zoneId } = only(
    await tx
      .update(deliveryMethods)
      .set({ name, price: prices.home })
      .where(eq(deliveryMethods.id, id))
      .returning(),
  );
  await tx.update(deliveryZones).set(zone).where(eq(deliveryZones.id, zoneId));
  if (prices.abroad !== null) {
    const rest = only(
      await tx.insert(deliveryZones).values({ name: 'Everywhere else', places: [] }).returning(),
    );
    await tx
      .insert(deliveryMethods)
      .values({ zoneId: rest.id, key: 'international', name, price: prices.abroad });
  }
  await logChange(tx, author, 'delivery', `Set up delivery in ${zone.name}`);
}
