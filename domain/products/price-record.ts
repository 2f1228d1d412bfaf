import type { PriceRule } from '../customisations/option-schema';
import type { ProductTerms } from './product-terms';

/** Everything that sets what a product costs. */
export interface Prices {
  price: number;
  terms: Pick<ProductTerms, 'salePrice' | 'saleFrom' | 'saleUntil'>;
  variants: { options: Record<string, string>; price?: number; salePrice?: number }[];
  /** By an option's key, or by `option=value`. */
  rules: Record<string, PriceRule>;
}

/** A product's prices from a date, in the shop's time zone, until the next record. Two records may share a date. */
export interface PriceRecord {
  since: string;
  prices: Prices;
}
