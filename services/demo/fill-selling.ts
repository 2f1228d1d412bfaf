import { loadTerms } from '@/db/repositories/basket/terms';
import { deleteZone, saveMethod, saveZone, type MethodFields } from '@/db/repositories/delivery/delivery';
import { saveDiscount, type DiscountFields } from '@/db/repositories/discounts/discounts';
import { saveShop } from '@/db/repositories/settings/settings';
import { saveTaxRate } from '@/db/repositories/tax/tax';
import type { Shop } from '@/db/schema/settings';
import type { DeliveryZone } from '@/domain/delivery/delivery';
import { STANDARD_CLASS, type TaxRate } from '@/domain/tax/tax';
import { unwrap, readDemoJson } from './demo-files';

interface DemoSelling {
  shop: Partial<Shop>;
  rates: Omit<TaxRate, 'id'>[];
  zones: (Pick<DeliveryZone, 'name' | 'places'> & { methods: Omit<MethodFields, 'zoneId' | 'taxClass'>[] })[];
  discounts: DiscountFields[];
}

/** Adds the demo's tax rates, delivery zones and discount codes. Its zones replace those that a new shop has. */
export async function fillSelling(): Promise<void> {
  const { shop, rates, zones, discounts } = await readDemoJson<DemoSelling>('selling.json');
  for (const { id } of (await loadTerms()).zones) await deleteZone(id);
  for (const { methods, ...zone } of zones) {
    const zoneId = unwrap(await saveZone(zone));
    for (const method of methods) unwrap(await saveMethod({ ...method, zoneId, taxClass: STANDARD_CLASS }));
  }
  for (const rate of rates) unwrap(await saveTaxRate(rate));
  for (const discount of discounts) unwrap(await saveDiscount(discount));
  await saveShop(shop);
}
