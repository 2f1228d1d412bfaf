import { countryName } from '../shared/countries';
import { postalLines } from './postal-format';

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

/** An address in its own country's order, with that country's name in the reader's language. */
export function addressLines(address: Address, locale: string): string[] {
  const { country } = address;
  return [...postalLines(address), country && countryName(country, locale)].filter(Boolean);
}
