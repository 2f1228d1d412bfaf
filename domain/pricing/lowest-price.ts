import { offered, type Product, type ProductOption, type Value } from '../catalogue/product';
import { configure } from '../options/configure';
import type { Context } from '../options/kind';
import type { OptionInput } from '../options/selections';
import { basePriceOn } from '../selling/sale';

/** Prices depend on none of these but the date. */
const ANY_SHOP: Context = { currency: 'GBP', locale: 'en', today: '2000-01-01', uploads: {} };

/** A stand-in for the least that a shopper can give an option. */
function leastAnswer(option: ProductOption): Value | null {
  if (!option.required) return null;
  const first = offered(option.values)[0]?.key ?? null;
  return {
    choice: first,
    multi: first,
    toggle: true,
    measure: option.min ?? option.step ?? 1,
    text: 'x'.repeat(option.minLength ?? 1),
    colour: '#000000',
    date: ANY_SHOP.today,
    upload: '00000000-0000-0000-0000-000000000000',
  }[option.kind];
}

/** The "from" price of a listing: the cheapest variant at its smallest, with the cheapest of each required choice. */
export function lowestPrice(product: Product, today: string): number {
  const options = offered(product.options);
  const [cheapest] = product.variants.toSorted(
    (a, b) => basePriceOn(today, product, a) - basePriceOn(today, product, b),
  );
  const priceOf = (input: OptionInput): number => configure(product, input, { ...ANY_SHOP, today }).unitPrice;

  let best: OptionInput = {
    ...Object.fromEntries(options.map((option) => [option.key, leastAnswer(option)])),
    ...cheapest?.options,
  };
  let lowest = priceOf(best);
  for (const option of options) {
    if (!option.required || cheapest?.options[option.key]) continue;
    for (const { key } of offered(option.values)) {
      const candidate = { ...best, [option.key]: key };
      const price = priceOf(candidate);
      if (price < lowest) [best, lowest] = [candidate, price];
    }
  }
  return lowest;
}

/** Whether any choice can change what the product costs. */
export function priceVaries(product: Product): boolean {
  const prices = new Set(
    product.variants.map((variant) => `${variant.price ?? product.price} ${variant.salePrice}`),
  );
  return (
    prices.size > 1 ||
    offered(product.options).some(
      (option) => option.price || offered(option.values).some((value) => value.price),
    )
  );
}
