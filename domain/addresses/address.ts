import { countryName } from '../shared/countries';

export interface Address {
  name: string;
  line1: string;
  line2?: string;
  city: string;
  /** The code of a state or province. */
  region?: string;
  postcode: string;
  /** ISO 3166-1 alpha-2. */
  country: string;
}

/** As much of an address as is known. Before the order is placed, that may be only the country. */
export type PartialAddress = Pick<Address, 'country'> & Partial<Omit<Address, 'name'>>;

export function addressLines(
  { name, line1, line2, city, region, postcode, country }: Address,
  locale: string,
): string[] {
  return [
    name,
    line1,
    line2 ?? '',
    region ? `${city}, ${region}` : city,
    postcode,
    country && countryName(country, locale),
  ].filter(Boolean);
}
