import type { z } from 'zod';
import { countriesSplitByRegion, parsePlaces, type Atlas, type Place } from '@/domain/addresses/places';
import { regionsOf } from '@/domain/addresses/regions';
import type { Terms } from '@/domain/basket/quote';
import { countryName, listCountries } from '@/domain/shared/countries';
import { ok, type Result } from '@/domain/shared/result';
import { readBy } from '@/domain/shared/typed-numbers';
import { addressLayouts } from './address-layouts';

export { regionsOf };

/** Addresses in these countries always need a state or province. */
const ALWAYS_ASKED = ['AE', 'AU', 'BR', 'CA', 'CN', 'IN', 'JP', 'MX', 'US'];

/** Reads one place as staff search for it, where a postcode or a region alone is in the shop's own country. */
export function findPlace(
  typed: string,
  { country, locale }: { country: string; locale: string },
): Result<Place | undefined> {
  const whole = /\d/.test(typed) ? typed.replace(/\*?$/, '*') : typed;
  const atHome = parsePlaces(`${country} / ${whole}`, locale, regionsOf);
  const read = atHome.ok ? atHome : parsePlaces(whole, locale, regionsOf);
  return read.ok ? ok(read.value[0]) : read;
}

/** What an address form offers: every country, and regions for those in which one should be asked for. */
export function atlasFor({ zones, rates }: Terms, locale: string): Atlas {
  const asked = [...ALWAYS_ASKED, ...countriesSplitByRegion([...zones, ...rates])];
  return {
    countries: listCountries(locale),
    regions: Object.fromEntries(asked.map((country) => [country, regionsOf(country)])),
    layouts: addressLayouts(),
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
    layouts: addressLayouts(),
  };
}
