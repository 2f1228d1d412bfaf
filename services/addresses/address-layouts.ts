import type { AddressLayout, AddressPart } from '@/domain/addresses/places';
import { partsInFormat } from '@/domain/addresses/postal-format';
import { listCountries } from '@/domain/shared/countries';
import { readPostcode } from './check-address';

function layoutOf(country: string): Omit<AddressLayout, 'countries'> {
  const needsPostcode = readPostcode('', country) === undefined;
  const parts: AddressPart[] = partsInFormat(country);
  // The shop always asks for a town, and may need a region for its tax or delivery.
  if (!parts.includes('city')) parts.splice(Math.max(1, parts.indexOf('street')), 0, 'city');
  if (needsPostcode && !parts.includes('postcode')) parts.push('postcode');
  if (!parts.includes('region')) parts.push('region');
  return { parts, needsPostcode };
}

function groupLayouts(): AddressLayout[] {
  const groups = new Map<string, AddressLayout>();
  for (const { code } of listCountries('en')) {
    const layout = layoutOf(code);
    const key = JSON.stringify(layout);
    groups.set(key, { ...layout, countries: `${groups.get(key)?.countries ?? ''} ${code}`.trim() });
  }
  return [...groups.values()];
}

let layouts: AddressLayout[] | undefined;

/** Every country's layout. The few that there are go to the browser, in place of the library that they come from. */
export function addressLayouts(): AddressLayout[] {
  layouts ??= groupLayouts();
  return layouts;
}
