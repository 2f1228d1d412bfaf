import type { Context } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import { findOption, offered, type ProductOption } from '../customisations/option';
import type { PriceRule } from '../customisations/option-schema';
import type { OptionInput } from '../customisations/selections';
import type { Product } from '../products/product';
import { variantAxes } from '../products/variants';
import { configure, type Configuration } from './configure';
import { cheapestAnswers, leastAnswer, leastAnswers } from './least-answers';
import { variantsByPrice } from './lowest-price';
import { signedPrice } from './price-rules';
import { basePriceOn } from './sale';

/** One way to configure a product. Its price is Infinity if a shopper could not make it. */
export interface Trial {
  input: OptionInput;
  configuration: Configuration;
  price: number;
}

/** One change for the search to try: an answer, with any other answers that it depends on. */
interface Step {
  option?: ProductOption;
  answers: OptionInput;
}

function isDiscount(rule: PriceRule | undefined): boolean {
  if (typeof rule !== 'object') return (rule ?? 0) < 0;
  if ('percent' in rule) return rule.percent < 0;
  if ('perCharacter' in rule) return rule.perCharacter < 0;
  return 'per' in rule && rule.rate < 0;
}

function hasDiscounts(product: Product): boolean {
  return offered(product.options).some((option) =>
    [option, ...offered(option.values)].some(({ price }) => isDiscount(price)),
  );
}

/** Each set of answers to other options that makes this option shown. Conditions never form a cycle. */
function waysToShow(product: Product, { when }: ProductOption): OptionInput[] {
  const parent = when && findOption(product, when.option);
  if (!parent) return [{}];
  const [parentAnswers] = waysToShow(product, parent);
  const keys = offered(parent.values).map(({ key }) => key);
  const answers = when.in ?? (keys.length > 0 ? keys : [leastAnswer(parent)]);
  return answers.map((answer) => ({ ...parentAnswers, [parent.key]: answer }));
}

function stepsOf(product: Product, option: ProductOption): Step[] {
  const own = cheapestAnswers(product, option, option.price);
  const answers =
    option.values.length > 0
      ? offered(option.values).map(({ key, price }) => ({
          ...own,
          ...cheapestAnswers(product, option, price),
          [option.key]: key,
        }))
      : [{ [option.key]: leastAnswer(option), ...own }];
  return waysToShow(product, option).flatMap((shown) =>
    answers.map((answer) => ({ option, answers: { ...shown, ...answer } })),
  );
}

/** When an option's answer is a list, a step adds its value to the ones already ticked. */
function addToTicked(input: OptionInput, { option, answers }: Step): OptionInput {
  if (!option || !kindOf(option).isList) return answers;
  return { ...answers, [option.key]: [input[option.key] ?? [], answers[option.key]].flat() };
}

/** The search has no real upload or valid date to give, but neither affects the price. */
function hasPlaceholderAnswer(option: ProductOption | undefined): boolean {
  return option !== undefined && Boolean(kindOf(option).isPrivate || kindOf(option).dependsOnToday);
}

/** The price of a configuration, or undefined if a shopper could not order it. */
function priceIfComplete(product: Product, configuration: Configuration): number | undefined {
  const { issues, basePrice, customisations } = configuration;
  const isComplete = Object.entries(issues).every(
    ([key, { code }]) => code === 'below-zero' || hasPlaceholderAnswer(findOption(product, key)),
  );
  return isComplete ? signedPrice(basePrice, customisations) : undefined;
}

/** Returns a function that prices any input. It indexes the variants, because a search may try thousands of them. */
export function createPricer(product: Product, context: Context): (input: OptionInput) => Trial {
  const axes = variantAxes(product);
  const combinationOf = (input: OptionInput): string => axes.map((key) => input[key]).join(' ');
  const variants = new Map(product.variants.map((variant) => [combinationOf(variant.options), variant]));
  return (input) => {
    const variant = variants.get(combinationOf(input));
    const configuration = configure(variant ? { ...product, variants: [variant] } : product, input, context);
    return { input, configuration, price: priceIfComplete(product, configuration) ?? Infinity };
  };
}

/**
 * Looks for configurations that cost zero or less on the date in `context`. There are too many to try them all. It
 * finds the cheapest one with no extras, tries each single change to that, and then combines the changes that save
 * money.
 */
export function findGiveaways(product: Product, context: Context): Trial[] {
  const [cheapest] = variantsByPrice(product, context.today);
  if (basePriceOn(context.today, product, cheapest) > 0 && !hasDiscounts(product)) return [];

  const found = new Map<string, Trial>();
  const tryInput = createPricer(product, context);
  function priceOf(input: OptionInput): number {
    const trial = tryInput(input);
    if (trial.price <= 0) found.set(JSON.stringify(trial.configuration.selections), trial);
    return trial.price;
  }

  let best: OptionInput = { ...leastAnswers(product), ...cheapest?.options };
  let lowest = priceOf(best);
  function keepIfCheaper(answers: OptionInput): void {
    const input = { ...best, ...answers };
    const price = priceOf(input);
    if (price >= lowest) return;
    best = input;
    lowest = price;
  }

  const steps: Step[] = [
    ...product.variants.map(({ options }) => ({ answers: options })),
    ...offered(product.options).flatMap((option) => stepsOf(product, option)),
  ];
  for (const { option, answers } of steps) if (option?.required ?? true) keepIfCheaper(answers);
  for (const { answers } of steps) priceOf({ ...best, ...answers });
  for (const step of steps) keepIfCheaper(addToTicked(best, step));
  return [...found.values()];
}
