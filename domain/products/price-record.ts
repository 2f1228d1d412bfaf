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

/** The prices that a product had from a date at the shop until the next record, which may be of the same day. */
export interface PriceRecord {
  since: string;
  prices: Prices;
}
