import type { Product, Variant } from '../catalogue/product';
import { addDays } from '../dates';

type Priced = Pick<Product, 'price' | 'terms' | 'variants'>;

export function hasSalePrices({ terms, variants }: Priced): boolean {
  return [terms, ...variants].some(({ salePrice }) => salePrice !== undefined);
}

/** The base price on a date at the shop. A variant with a price of its own needs a sale price of its own. */
export function basePriceOn(today: string, { price, terms }: Priced, variant?: Variant): number {
  const usual = variant?.price ?? price;
  const sale = variant?.salePrice ?? (variant?.price === undefined ? terms.salePrice : undefined);
  const running = (terms.saleFrom ?? today) <= today && today <= (terms.saleUntil ?? today);
  return running && sale !== undefined ? Math.min(sale, usual) : usual;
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
