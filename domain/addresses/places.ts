import { countryName, listCountries } from '../shared/countries';
import { withoutInvisible } from '../shared/invisible';
import { fail, ok, type Result } from '../shared/result';
import { same } from '../shared/same';
import { tidyPostcode, tidyPostcodeStart } from './postcodes';

export { tidyPostcode };

/** A country, or part of one: a region by its code, or the postcodes that start a certain way. */
export interface Place {
  country: string;
  region?: string;
  postcode?: string;
}

/**
 * Where an order is going, as far as that is known. Unlike a `Place`, it has a whole postcode and not only the
 * start of one.
 */
export type Destination = Place;

export interface Region {
  code: string;
  name: string;
}

export type AddressPart = 'street' | 'city' | 'region' | 'postcode';

/** How some countries' addresses are asked for. */
export interface AddressLayout {
  /** Their codes, with spaces between. */
  countries: string;
  /** In order. A country that has no postcodes has no such part. */
  parts: AddressPart[];
  needsPostcode: boolean;
}

/** What an address form offers. Regions are by country, for those in which one is asked for. */
export interface Atlas {
  countries: Region[];
  regions: Record<string, Region[]>;
  layouts: AddressLayout[];
}

export function choicesOf(places: Region[]): [code: string, name: string][] {
  return places.map(({ code, name }) => [code, name]);
}

/** A rule that applies in the listed places. If it lists none, it applies wherever no other rule does. */
interface Placed {
  places: Place[];
}

/** "E" is not the start of "EH1 1AA", and "PA2 " is not the start of "PA20 9AA". */
function startsWith(postcode: string, start: string): boolean {
  const splitsLetters = /\p{L}$/u.test(start) && /^\p{L}/u.test(postcode.slice(start.length));
  return postcode.startsWith(start) && !splitsLetters;
}

function closeness({ country, region, postcode }: Place, to: Destination): number {
  if (country !== to.country) return -1;
  if (postcode) {
    // A place that was stored by an earlier release may still have its country's prefix.
    const start = tidyPostcodeStart(postcode, country);
    return startsWith(tidyPostcode(to.postcode ?? '', country), start) ? 2 + start.length : -1;
  }
  if (region) return region === to.region ? 2 : -1;
  return 1;
}

/**
 * The rule that names a destination most closely: postcode, then region, then country. If several are equally
 * close, the first wins.
 */
export function closestRule<Rule extends Placed>(rules: Rule[], to: Destination): Rule | undefined {
  let best: { rule?: Rule; score: number } = { score: -1 };
  for (const rule of rules) {
    const score =
      rule.places.length === 0 ? 0 : Math.max(...rule.places.map((place) => closeness(place, to)));
    if (score > best.score) best = { rule, score };
  }
  return best.rule;
}

/** Whether two lists name the very same place, so that the later rule could never hold there. */
export function overlap(some: Place[], others: Place[]): boolean {
  return (
    some.length + others.length === 0 || some.some((place) => others.some((other) => same(place, other)))
  );
}

/** The countries in which the region decides which rule holds. */
export function countriesSplitByRegion(rules: Placed[]): string[] {
  return [
    ...new Set(
      rules.flatMap(({ places }) => places.flatMap(({ country, region }) => (region ? country : []))),
    ),
  ];
}

function fold(text: string): string {
  return withoutInvisible(text)
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

/** Folding every name for every search would make a long list of tax rates slow to read. */
const indexes = new WeakMap<Region[], Map<string, Region>>();

/** A region or country by its code or its name, whatever the case, accents and spacing. */
export function findNamed(list: Region[], text: string): Region | undefined {
  const index =
    indexes.get(list) ??
    new Map(
      list.toReversed().flatMap((each) => [each.name, each.code].map((word) => [fold(word), each] as const)),
    );
  indexes.set(list, index);
  return index.get(fold(text));
}

const SHORT_NAMES = [
  { code: 'GB', name: 'UK' },
  { code: 'US', name: 'USA' },
];

function findCountry(text: string, locale: string): Region | undefined {
  return (
    findNamed(listCountries(locale), text) ??
    findNamed(listCountries('en'), text) ??
    findNamed(SHORT_NAMES, text)
  );
}

/** Reads a list such as "France, United States / California, United Kingdom / IV*". */
export function parsePlaces(
  text: string,
  locale: string,
  regionsOf: (country: string) => Region[],
): Result<Place[]> {
  const places: Place[] = [];
  for (const entry of withoutInvisible(text)
    .split(/[\n,;]/)
    .filter((each) => each.trim())) {
    const [whole = '', ...rest] = entry.split('/');
    const part = rest.join('/').trim();
    const found = findCountry(whole, locale);
    const last = places.at(-1);
    if (found && !part && last?.region && findNamed(regionsOf(last.country), whole))
      return fail(
        'invalid',
        `“${whole.trim()}” could be a country or a region. Write ${found.name} first in the list, or ${last.country} / ${whole.trim()}.`,
      );
    if (!found) return fail('invalid', `“${whole.trim()}” is not a country’s name or two-letter code.`);
    const country = found.code;
    const region = findNamed(regionsOf(country), part)?.code;
    const pattern = tidyPostcodeStart(part, country);
    if (!part || pattern === '*') places.push({ country });
    else if (/^[\p{L}\p{N}][\p{L}\p{N} -]*\*$/u.test(pattern))
      places.push({ country, postcode: pattern.slice(0, -1) });
    else if (region) places.push({ country, region });
    else
      return fail(
        'invalid',
        `“${part}” is not a region of ${countryName(country, locale)}. For postcodes, end it with *.`,
      );
  }
  return ok(places);
}

/** Places as `parsePlaces` reads them. */
export function describePlaces(places: Place[], locale: string): string {
  return places
    .toSorted((a, b) => Number(Boolean(a.region)) - Number(Boolean(b.region)))
    .map(({ country, region, postcode }) => {
      const name = countryName(country, locale);
      return [/[,;/]/.test(name) ? country : name, postcode ? `${postcode}*` : region]
        .filter(Boolean)
        .join(' / ');
    })
    .join(', ');
}
