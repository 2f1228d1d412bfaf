import { convert, handSetPrice } from '../price-lists/convert';
import type { Product, Variant } from '../products/product';
import { addDays } from '../shared/dates';

type PricedVariant = Pick<Variant, 'price' | 'salePrice' | 'prices'>;
type Priced = Pick<Product, 'price' | 'terms' | 'prices' | 'priceList'> & { variants: PricedVariant[] };

export function hasSalePrices({ terms, variants }: Priced): boolean {
  return [terms, ...variants].some(({ salePrice }) => salePrice !== undefined);
}

/** The base price on a date, in the shop's currency. A variant with a price of its own needs a sale price of its own. */
export function basePriceOn(today: string, { price, terms }: Priced, variant?: PricedVariant): number {
  const usual = variant?.price ?? price;
  const sale = variant?.salePrice ?? (variant?.price === undefined ? terms.salePrice : undefined);
  const running = (terms.saleFrom ?? today) <= today && today <= (terms.saleUntil ?? today);
  return running && sale !== undefined ? Math.min(sale, usual) : usual;
}

export function isOnSale(today: string, product: Priced, variant?: PricedVariant): boolean {
  return basePriceOn(today, product, variant) < (variant?.price ?? product.price);
}

/** The base price with no sale, in the product's price list. A variant with no price of its own follows the product's. */
export function usualPriceInList(product: Priced, variant?: PricedVariant): number {
  const list = product.priceList;
  const inherited = variant?.price === undefined ? handSetPrice(product, list) : undefined;
  return handSetPrice(variant, list) ?? inherited ?? convert(variant?.price ?? product.price, list);
}

/** The base price on a date, in the product's price list. A sale price is converted, but never raises a hand-set price. */
export function basePriceInList(today: string, product: Priced, variant?: PricedVariant): number {
  const usual = usualPriceInList(product, variant);
  if (!isOnSale(today, product, variant)) return usual;
  return Math.min(usual, convert(basePriceOn(today, product, variant), product.priceList));
}

/** Today if a sale is running, or else the first day of one that is still to come. */
export function nextSaleDay(product: Priced, today: string): string | undefined {
  const { saleFrom = today, saleUntil } = product.terms;
  const day = saleFrom > today ? saleFrom : today;
  return hasSalePrices(product) && day <= (saleUntil ?? day) ? day : undefined;
}

/** The product as it is priced when no sale is on. */
export function withoutSale(product: Product): Product {
  const variants = product.variants.map((variant) => ({ ...variant, salePrice: undefined }));
  return { ...product, variants, terms: { ...product.terms, salePrice: undefined } };
}

/** The next date on which a sale starts or stops. */
export function nextPriceChange(product: Priced, today: string): string | undefined {
  const { saleFrom, saleUntil } = product.terms;
  if (!hasSalePrices(product)) return undefined;
  return [saleFrom, saleUntil && addDays(saleUntil, 1)].find((date) => date && date > today);
}
