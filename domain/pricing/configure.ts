import { describe, type Quoted } from '../customisations/customisation';
import { outOfRange, type Context, type Issue } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import { findOption, offered } from '../customisations/option';
import { normalise, type Issues, type OptionInput, type Selections } from '../customisations/selections';
import type { Product, Variant } from '../products/product';
import { findVariant, variantAxes } from '../products/variants';
import { limits } from '../shared/limits';
import { allOf, message, type Phrase } from '../shared/phrase';
import { signedPrice, unitPrice } from './price-rules';
import { quoteOption } from './quote-option';
import { basePriceInList, basePriceOn } from './sale';

/** A product's options as answered so far, with their price. It can be bought when it has no issues. */
export interface Configuration {
  selections: Selections;
  /** By option key, in the order of the options. */
  issues: Issues;
  variant?: Variant;
  basePrice: number;
  /** In a price list, the base price in the shop's currency before it was converted. */
  shopBasePrice?: number;
  customisations: Quoted[];
  /** The total of the parts that can be priced so far. */
  unitPrice: number;
}

function validate(product: Product, selections: Selections, context: Context): Issues {
  return Object.fromEntries(
    offered(product.options).flatMap((option) => {
      const value = selections[option.key] ?? null;
      const issue = value !== null && kindOf(option).validate?.(value, option, context);
      return issue ? [[option.key, issue]] : [];
    }),
  );
}

/** Puts an issue on every option that picks the variant, because changing any of them may fix it. */
function missingVariant(product: Product, selections: Selections, context: Context): Issues {
  const axes = variantAxes(product).flatMap((key) => findOption(product, key) ?? []);
  const names = axes.map((option): Phrase => {
    const value = selections[option.key] ?? null;
    return value === null
      ? message('optionErrors.unanswered', { option: option.label })
      : kindOf(option).describe(value, option, context);
  });
  if (names.length === 0) return {};
  const choices = names.reduce((first, second) => message('optionErrors.combination', { first, second }));
  const issue: Issue = {
    code: 'no-variant',
    message: message('optionErrors.notMade', { product: product.name, choices }),
  };
  return Object.fromEntries(axes.map(({ key }) => [key, issue]));
}

/** Puts an issue on every option that takes money off, because changing any of them may fix it. */
function belowZero(product: Product, customisations: Quoted[]): Issues {
  const discounts = describe(product.options, customisations).filter(({ price }) => price < 0);
  const options = allOf(discounts.map(({ label }) => message('optionErrors.quoted', { option: label })));
  const issue: Issue = {
    code: 'below-zero',
    message: message('optionErrors.belowZero', { product: product.name, options }),
  };
  return Object.fromEntries(discounts.map(({ option }) => [option, issue]));
}

/** Checks and prices a set of options. The browser and the server both call this. */
export function configure(product: Product, input: OptionInput, context: Context): Configuration {
  const options = offered(product.options);
  const { selections, issues } = normalise(product, input);
  Object.assign(issues, validate(product, selections, context));

  const variant = findVariant(product, selections);
  if (!variant && !variantAxes(product).some((key) => issues[key])) {
    Object.assign(issues, missingVariant(product, selections, context));
  }

  const basePrice = basePriceInList(context.today, product, variant);
  const pricing = { product, selections, basePrice: basePriceOn(context.today, product, variant) };
  const customisations = options.flatMap((option) => {
    const value = selections[option.key];
    return value === undefined ? [] : quoteOption(option, value, pricing, context);
  });
  for (const { unpriced } of customisations) if (unpriced) issues[unpriced.option] ??= unpriced.issue;

  if (signedPrice(basePrice, customisations) < 0 && Object.keys(issues).length === 0) {
    Object.assign(issues, belowZero(product, customisations));
  }

  const price = unitPrice(basePrice, customisations);
  if (price > limits.price && options[0] && Object.keys(issues).length === 0) {
    issues[options[0].key] = outOfRange(message('optionErrors.tooExpensive'));
  }

  const ordered = Object.fromEntries(options.flatMap(({ key }) => (issues[key] ? [[key, issues[key]]] : [])));
  return {
    selections,
    issues: ordered,
    variant,
    basePrice,
    ...(product.priceList && { shopBasePrice: pricing.basePrice }),
    customisations,
    unitPrice: price,
  };
}
