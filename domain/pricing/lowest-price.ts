import { sumPrices } from '../customisations/customisation';
import { offered, type ProductOption } from '../customisations/option';
import type { OptionInput } from '../customisations/selections';
import { handSetPrice } from '../price-lists/convert';
import type { Product, Variant } from '../products/product';
import { configure, type Configuration } from './configure';
import { PLACEHOLDER_CONTEXT, leastAnswers } from './least-answers';
import { signedPrice } from './price-rules';
import { basePriceInList, usualPriceInList } from './sale';

export function variantsByPrice(product: Product, today: string): Variant[] {
  return product.variants.toSorted(
    (a, b) => basePriceInList(today, product, a) - basePriceInList(today, product, b),
  );
}

function isCharged({ priceList }: Product, item: Pick<ProductOption, 'price' | 'prices'>): boolean {
  return Boolean(handSetPrice(item, priceList) ?? item.price);
}

/** Whether one value of an option can cost more than another, by its own price or by the options that it shows. */
function valuesDiffer(product: Product, { key, values }: ProductOption): boolean {
  return (
    offered(values).some((value) => isCharged(product, value)) ||
    product.options.some(({ when }) => when?.option === key)
  );
}

/**
 * A variant's price at its smallest size, with the cheapest value of each required choice. Infinity if every
 * configuration tried is below zero.
 */
function lowestPriceOf(product: Product, variant: Variant, today: string): number {
  function priceOf(input: OptionInput): number {
    const { basePrice, customisations } = configure(product, input, { ...PLACEHOLDER_CONTEXT, today });
    const price = signedPrice(basePrice, customisations);
    return price < 0 ? Infinity : price;
  }

  let best: OptionInput = { ...leastAnswers(product), ...variant.options };
  let lowest = priceOf(best);
  for (const option of offered(product.options)) {
    if (!option.required || variant.options[option.key] || !valuesDiffer(product, option)) continue;
    for (const { key } of offered(option.values)) {
      if (key === best[option.key]) continue;
      const candidate = { ...best, [option.key]: key };
      const price = priceOf(candidate);
      if (price >= lowest) continue;
      best = candidate;
      lowest = price;
    }
  }
  return lowest;
}

/** The "from" price of a listing: that of the cheapest variant that can be sold. */
export function lowestPrice(product: Product, today: string): number {
  const variants = variantsByPrice(product, today);
  for (const variant of variants) {
    const lowest = lowestPriceOf(product, variant, today);
    if (lowest < Infinity) return lowest;
  }
  // Discounts take every variant below zero, so list the product at its price without them, and not as free.
  const input = { ...leastAnswers(product), ...variants[0]?.options };
  const { basePrice, customisations } = configure(product, input, { ...PLACEHOLDER_CONTEXT, today });
  return basePrice + sumPrices(customisations.filter(({ price = 0 }) => price > 0));
}

/** The price that a product's page shows: exact when the options are complete, and otherwise a "from" price. */
export function shownPrice({ issues, unitPrice }: Configuration, lowest: number): number {
  const found = Object.values(issues);
  if (found.length === 0) return unitPrice;
  // An unfinished configuration costs at least what is chosen so far. An invalid one has no meaningful price.
  return found.every(({ code }) => code === 'required') ? Math.max(unitPrice, lowest) : lowest;
}

/** Whether any choice can change what the product costs. */
export function priceVaries(product: Product): boolean {
  const prices = new Set(
    product.variants.map((variant) => `${usualPriceInList(product, variant)} ${variant.salePrice}`),
  );
  return (
    prices.size > 1 ||
    offered(product.options).some((option) =>
      [option, ...offered(option.values)].some((item) => isCharged(product, item)),
    )
  );
}
