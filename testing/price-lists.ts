import type { PriceList } from '@/domain/price-lists/price-list';
import type { PriceListJson } from '@/domain/price-lists/schema';
import { savePriceList } from '@/services/price-lists/save-price-lists';
import { accepted } from './samples';

export const euros = { key: 'eu', currency: 'EUR', countries: ['DE', 'FR'], rate: 1.17, roundTo: 10 };

export const inCologne = {
  name: 'Jo Weber',
  line1: 'Domstraße 1',
  city: 'Köln',
  postcode: '50667',
  country: 'DE',
};

/** The list in euros as the rules see it, with no database. */
export function loadedList(changes: Partial<PriceList> = {}): PriceList {
  return { ...euros, id: 1, name: 'Europe', shopCurrency: 'GBP', percent: 0, groupId: null, ...changes };
}

export async function sellIn(list: PriceListJson = euros) {
  accepted(await savePriceList(list));
}
