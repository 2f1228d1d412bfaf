/** One change of the shop's own currency. The shop keeps them all, oldest first. */
export interface CurrencyChange {
  from: string;
  to: string;
  /** Whole units of the new currency for one of the old. Null until the owner has given it. */
  rate: number | null;
  /** Prices were converted at the rate, to a multiple of this many minor units. Null if their figures were kept. */
  roundTo: number | null;
  /** Versions of content up to this one have their prices in the old currency. */
  lastVersionId: number;
}
