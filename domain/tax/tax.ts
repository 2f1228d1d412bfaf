import { closestRule, type Destination, type Place } from '../addresses/places';
import { sumOf } from '../shared/money';
import { thousandths } from '../shared/units';
import type { ItemRate, TaxedItem } from './calculator';
import type { ApprovedBuyer } from './reverse-charge';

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
  /** Empty for the shop's own name for tax. */
  name?: string;
  /** From 1, the default. One rate of each level applies to an address, and they are added together. */
  level?: number;
  /** False for a tax that is charged on goods but not on their delivery. */
  taxesDelivery?: boolean;
}

export const MAX_LEVEL = 9;

export const LONGEST_RATE_NAME = 60;

/** How a shop charges tax. */
export interface TaxTerms {
  /** Where the shop is. */
  home: Destination;
  pricesIncludeTax: boolean;
  /** With prices that include tax, the shop's own tax is taken off them and the destination's is added. */
  taxFollowsAddress?: boolean;
  taxName: string;
  taxNumber?: string;
  /** Those that name only postcodes are left out, until `withPostcodeRates` adds the ones for an address. */
  rates: TaxRate[];
  hasPostcodeRates?: boolean;
  /** The shopper's organisations that may buy under the reverse charge. */
  approvedBuyers?: ApprovedBuyer[];
  /** By tax class. */
  untaxedReasons?: Record<string, string>;
  /** The code of the plug-in that is asked for rates first. */
  taxCalculator?: string | null;
}

export type RatedItem = Pick<TaxedItem, 'taxClass'> & Partial<Pick<TaxedItem, 'kind'>>;

function levelOf({ level = 1 }: TaxRate): number {
  return level;
}

/** The shop's own rate for an item: the closest of each level, added together. With none, it is not taxed. */
export function rateFor(rates: TaxRate[], { taxClass, kind }: RatedItem, to: Destination): ItemRate {
  const ofClass = rates.filter((rate) => rate.taxClass === taxClass);
  const components = [...new Set(ofClass.map(levelOf))]
    .sort((a, b) => a - b)
    .flatMap(
      (level) =>
        closestRule(
          ofClass.filter((rate) => levelOf(rate) === level),
          to,
        ) ?? [],
    )
    .filter(({ percent, taxesDelivery = true }) => percent > 0 && (taxesDelivery || kind !== 'delivery'))
    .map(({ name = '', percent }) => ({ name, percent }));
  const percent = sumOf(components, (component) => thousandths(component.percent)) / 1_000;
  return components.length > 1 || components[0]?.name ? { percent, components } : { percent };
}

/** Whether the tax at another address could change what a shopper pays. */
export function totalDependsOnTax(terms: TaxTerms): boolean {
  const hasRates = terms.rates.length > 0 || terms.hasPostcodeRates;
  return Boolean(terms.taxCalculator || (hasRates && (!terms.pricesIncludeTax || terms.taxFollowsAddress)));
}

export function classChoices(classes: TaxClass[]): [key: string, name: string][] {
  return classes.map(({ key, name }) => [key, name]);
}
