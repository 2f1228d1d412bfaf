import { closestRule, type Destination, type Place } from '../addresses/places';

/** The default tax class. Every shop has it. */
export const STANDARD_CLASS = 'standard';

export interface TaxClass {
  key: string;
  name: string;
  /** The owner's own words for an invoice's lines of this class that have no tax. */
  untaxedReason?: string;
}

export interface TaxRate {
  id: number;
  taxClass: string;
  places: Place[];
  percent: number;
}

/** How a shop charges tax. */
export interface TaxTerms {
  /** Where the shop is. */
  home: Destination;
  pricesIncludeTax: boolean;
  taxName: string;
  rates: TaxRate[];
  /** By tax class. */
  untaxedReasons?: Record<string, string>;
}

/** Where a class has no rate, it is not taxed. */
export function percentFor(rates: TaxRate[], taxClass: string, to: Destination): number {
  return (
    closestRule(
      rates.filter((rate) => rate.taxClass === taxClass),
      to,
    )?.percent ?? 0
  );
}

export function classChoices(classes: TaxClass[]): [key: string, name: string][] {
  return classes.map(({ key, name }) => [key, name]);
}
