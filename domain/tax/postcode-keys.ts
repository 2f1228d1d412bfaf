import type { Destination, Place } from '../addresses/places';
import { tidyPostcode } from '../addresses/postcodes';

// A rate is stored under the starts of postcodes that it names, and an address looks under every start of its own.
// The keys only narrow the search. `closestRule` still decides which rate applies.

function keyOf(country: string, start: string): string {
  return `${country} ${start.trimEnd()}`;
}

export function keysOfPlaces(places: Place[]): string[] {
  return places.flatMap(({ country, postcode }) => (postcode ? keyOf(country, postcode) : []));
}

/** Null for a rate that names anything wider than a postcode, since such rates are few and are always loaded. */
export function postcodeKeysOf(places: Place[]): string[] | null {
  const keys = keysOfPlaces(places);
  return keys.length > 0 && keys.length === places.length ? keys : null;
}

const LONGEST_POSTCODE = 20;

export function keysOfDestination({ country, postcode = '' }: Destination): string[] {
  const tidy = tidyPostcode(postcode, country).slice(0, LONGEST_POSTCODE);
  return Array.from(tidy, (_character, index) => keyOf(country, tidy.slice(0, index + 1)));
}
