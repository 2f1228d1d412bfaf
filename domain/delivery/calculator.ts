import type { PartialAddress } from '../addresses/address';
import type { Value } from '../customisations/option';
import type { Awaitable, Call, Plugin } from '../plugins/plugin';

export interface ParcelLine {
  /** The product's path. */
  product: string;
  name: string;
  sku: string | null;
  quantity: number;
  /** For the whole quantity, before any discount. */
  amount: number;
  /** For the whole quantity. It is 0 if the product has no weight. */
  weightGrams: number;
  /** What the shopper chose, by the option's key. */
  options: Record<string, Value>;
  /** The measurements among those options, whatever unit they were given in. */
  millimetres: Record<string, number>;
}

/** The part of a basket that has to be delivered. Money is in minor units of the shop's own currency, in every price list. */
export interface Parcel {
  lines: ParcelLine[];
  weightGrams: number;
  currency: string;
  from: PartialAddress;
  to: PartialAddress;
}

export interface DeliveryPrice {
  price: number;
  /** Replaces the method's own working days on the way. */
  transitDays?: number;
}

/** A way to price delivery. Each delivery method that uses it has settings of its own. */
export interface DeliveryCalculator<Settings = unknown> extends Plugin<Settings> {
  /** Returns null if this parcel cannot go this way. The shop then applies surcharges and free delivery itself. */
  price(parcel: Parcel, call: Call<Settings>): Awaitable<DeliveryPrice | null>;
}
