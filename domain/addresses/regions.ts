import { allCountries } from 'country-region-data';
import type { Region } from './places';

const regionsByCountry = new Map<string, Region[]>();

function readRegions(country: string): Region[] {
  const [, , regions = []] = allCountries.find(([, code]) => code === country) ?? [];
  return regions.map(([name, code]) => ({ name, code: code || name }));
}

/** The data is large, so code that a shopper's browser loads gets its regions from an `Atlas` instead. */
export function regionsOf(country: string): Region[] {
  const regions = regionsByCountry.get(country) ?? readRegions(country);
  if (regions.length > 0) regionsByCountry.set(country, regions);
  return regions;
}
