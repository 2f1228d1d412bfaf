import { countryName } from '../shared/countries';
import { fail, type Failure } from '../shared/result';
import type { PriceList } from './price-list';

/** Refuses a list that would leave it unclear which prices someone gets. A group may have its own list for a country. */
export function checkOverlap(list: PriceList, all: PriceList[]): Failure | undefined {
  for (const other of all) {
    if (other.id === list.id || other.groupId !== list.groupId) continue;
    const shared = list.countries.find((country) => other.countries.includes(country));
    if (shared)
      return fail(
        'invalid',
        `${countryName(shared, 'en')} is in the price list “${other.name}” already. A country can be in only one.`,
        'countries',
      );
    if (list.groupId !== null && list.countries.length + other.countries.length === 0)
      return fail(
        'invalid',
        `That group has the price list “${other.name}” already. Name the countries that this one is for.`,
        'group',
      );
  }
  return undefined;
}
