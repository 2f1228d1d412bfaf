import type { PartialAddress } from '../addresses/address';
import type { Awaitable, Call, Plugin } from '../plugins/plugin';
import type { NamedRate } from './components';

export interface TaxedItem {
  kind: 'line' | 'delivery';
  name: string;
  sku: string | null;
  quantity: number;
  taxClass: string;
  /** For the whole quantity, after its share of any discount. */
  amount: number;
}

/** A sale whose tax is wanted. Money is in minor units. */
export interface TaxedSale {
  /** The lines, and then delivery, unless that is taxed like the goods that it carries. */
  items: TaxedItem[];
  currency: string;
  pricesIncludeTax: boolean;
  from: PartialAddress;
  /** The shop's own place, if the order is collected. */
  to: PartialAddress;
  vatNumber?: string;
}

export interface ItemRate {
  /** From 0 to 100, with at most three decimals. */
  percent: number;
  /** Taxes to show as separate lines, such as a state's and a county's. Their rates must add up to `percent`. */
  components?: NamedRate[];
  /** What the invoice says of an item that has no tax. */
  untaxedReason?: string;
}

/** A way to find rates of tax. The shop works out and rounds the amounts, so that refunds and corrections add up. */
export interface TaxCalculator<Settings = unknown> extends Plugin<Settings> {
  /** Returns a rate for each item, in order, or null to use the shop's own rates for this sale. */
  rates(sale: TaxedSale, call: Call<Settings>): Awaitable<ItemRate[] | null>;
}
