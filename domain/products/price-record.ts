import type { PriceRule } from '../customisations/option-schema';
import type { ProductTerms } from './product-terms';

/** Everything that sets what a product costs. */
export interface Prices {
  price: number;
  terms: Pick<ProductTerms, 'salePrice' | 'saleFrom' | 'saleUntil'>;
  variants: { options: Record<string, string>; price?: number; salePrice?: number }[];
  /** By an option's key, or by `option=value`. */
  rules: Record<string, PriceRule>;
  /** By a price list's key, the amounts that were set by hand, each under a name for its part. */
  handSet?: Record<string, Record<string, number>>;
}

/** A product's prices from a date, in the shop's time zone, until the next record. Two records may share a date. */
export interface PriceRecord {
  since: string;
  prices: Prices;
}
