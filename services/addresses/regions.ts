import { allCountries } from 'country-region-data';
import type { z } from 'zod';
import {
  countriesSplitByRegion,
  parsePlaces,
  type Atlas,
  type Place,
  type Region,
} from '@/domain/addresses/places';
import type { Terms } from '@/domain/basket/quote';
import { countryName, listCountries } from '@/domain/shared/countries';
import { readBy } from '@/domain/shared/typed-numbers';

/** Addresses in these countries always need a state or province. */
const ALWAYS_ASKED = ['AU', 'CA', 'US'];

export function regionsOf(country: string): Region[] {
  const [, , regions = []] = allCountries.find(([, code]) => code === country) ?? [];
  return regions.map(([name, code]) => ({ name, code: code || name }));
}

/** What an address form offers: every country, and regions for those in which one should be asked for. */
export function atlasFor({ zones, rates }: Terms, locale: string): Atlas {
  const asked = [...ALWAYS_ASKED, ...countriesSplitByRegion([...zones, ...rates])];
  return {
    countries: listCountries(locale),
    regions: Object.fromEntries(asked.map((country) => [country, regionsOf(country)])),
  };
}

/** A form's field for a list of places. */
export function typedPlaces(locale: string): z.ZodType<Place[]> {
  return readBy((text) => parsePlaces(text, locale, regionsOf));
}

/** What an address form offers when the country may not be changed. */
export function atlasOf({ country, region }: Place, locale: string): Atlas {
  return {
    countries: [{ code: country, name: countryName(country, locale) }],
    regions: region ? { [country]: regionsOf(country) } : {},
  };
}
