import { closestRule, type Destination, type Place } from '../addresses/places';
import type { ItemRate, TaxCalculator, TaxedItem } from './calculator';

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
  /** The code of the plug-in that is asked for rates first. */
  taxCalculator?: string | null;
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

/** It answers at once and reads only classes and a place, so the browser can run it as the shopper types. */
interface BuiltInCalculator extends TaxCalculator<Pick<TaxTerms, 'rates'>> {
  rates(
    sale: { items: Pick<TaxedItem, 'taxClass'>[]; to: Destination },
    call: { settings: Pick<TaxTerms, 'rates'> },
  ): ItemRate[];
}

/** The shop's own calculator, whose settings are the rates in /admin. */
export const ownRates: BuiltInCalculator = {
  code: 'own-rates',
  name: 'The shop’s own rates',
  rates: ({ items, to }, { settings }) =>
    items.map(({ taxClass }) => ({ percent: percentFor(settings.rates, taxClass, to) })),
};

export function classChoices(classes: TaxClass[]): [key: string, name: string][] {
  return classes.map(({ key, name }) => [key, name]);
}
