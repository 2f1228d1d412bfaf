import { sumPrices } from '../customisations/customisation';
import { offered, type ProductOption } from '../customisations/option';
import { isShown, type OptionInput } from '../customisations/selections';
import type { Product, Variant } from '../products/product';
import { variantAxes } from '../products/variants';
import { configure } from './configure';
import { PLACEHOLDER_CONTEXT, leastAnswer, leastAnswers } from './least-answers';
import { priceVaries } from './lowest-price';
import { signedPrice } from './price-rules';
import { quoteOption } from './quote-option';

/** Options beyond this many ways of answering the conditions keep their least answer. */
const MAX_BRANCHES = 32;

/**
 * One way to have a product: a variant, with an answer to each option that shows or hides another. Within it the other
 * options are independent, so the price with any of their values is a sum.
 */
export interface PriceRow {
  /** How far its least price is above the product's "from" price. */
  extra: number;
  /** What each value that it can have adds to that, by `valueName`. */
  surcharges: Record<string, number>;
}

/** A value as a filter names it in a URL, such as `fabric:velvet`. */
export function valueName(option: string, value: string): string {
  return `${option}:${value}`;
}

/** Every way to answer the options on which another depends, apart from those that pick the variant. */
function branchesOf(product: Product, axes: string[]): OptionInput[] {
  const options = offered(product.options);
  let branches: OptionInput[] = [{}];
  for (const option of options) {
    if (axes.includes(option.key) || !options.some(({ when }) => when?.option === option.key)) continue;
    const keys = offered(option.values).map(({ key }) => key);
    const answers = [...(keys.length > 0 ? keys : [leastAnswer(option)]), ...(option.required ? [] : [null])];
    if (branches.length * answers.length > MAX_BRANCHES) continue;
    branches = branches.flatMap((branch) => answers.map((answer) => ({ ...branch, [option.key]: answer })));
  }
  return branches;
}

/** The least price of a variant with the answers in `fixed`, and what each value adds. Undefined if they do not go together. */
function priceBranch(
  product: Product,
  variant: Variant,
  fixed: OptionInput,
  today: string,
): { price: number; surcharges: [string, number][] } | undefined {
  const context = { ...PLACEHOLDER_CONTEXT, today };
  const least = configure(product, { ...leastAnswers(product), ...fixed }, context);
  if (least.variant !== variant) return undefined;
  const { selections, basePrice, customisations } = least;
  const pricing = { product, selections, basePrice: least.shopBasePrice ?? basePrice };

  function costsOf(option: ProductOption): [string, number][] {
    return offered(option.values).flatMap(({ key }): [string, number][] => {
      if (option.key in fixed && fixed[option.key] !== key) return [];
      const quoted = quoteOption(option, key, pricing, context);
      return quoted.some(({ unpriced }) => unpriced) ? [] : [[valueName(option.key, key), sumPrices(quoted)]];
    });
  }

  let price = signedPrice(basePrice, customisations);
  const surcharges: [string, number][] = [];
  for (const option of offered(product.options)) {
    const costs = isShown(option, selections) ? costsOf(option) : [];
    if (costs.length === 0) continue;
    const mustChoose = option.required || option.key in fixed;
    const cheapest = mustChoose ? Math.min(...costs.map(([, cost]) => cost)) : 0;
    price += cheapest - sumPrices(customisations.filter(({ optionId }) => optionId === option.id));
    for (const [name, cost] of costs) surcharges.push([name, cost - cheapest]);
  }
  return { price, surcharges };
}

/** What a listing needs to find a product's least price with any values. It is empty if no value changes that price. */
export function valuePrices(product: Product, today: string, lowest: number): PriceRow[] {
  if (!priceVaries(product)) return [];
  const axes = variantAxes(product);
  const unanswered = Object.fromEntries(axes.map((key) => [key, null]));
  const rows = branchesOf(product, axes).flatMap((branch) =>
    product.variants.flatMap((variant) => {
      const priced = priceBranch(product, variant, { ...branch, ...unanswered, ...variant.options }, today);
      const sold = priced?.surcharges.filter(([, surcharge]) => priced.price + surcharge >= 0) ?? [];
      return priced && sold.length > 0
        ? [{ extra: priced.price - lowest, surcharges: Object.fromEntries(sold) }]
        : [];
    }),
  );
  return rows.some(({ extra, surcharges }) => extra !== 0 || Object.values(surcharges).some(Boolean))
    ? rows
    : [];
}
