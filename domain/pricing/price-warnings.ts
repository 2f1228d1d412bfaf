import { describe } from '../customisations/customisation';
import type { Context } from '../customisations/kind';
import { hasUnit, hasValues } from '../customisations/setup-of';
import type { Product } from '../products/product';
import { formatMoney } from '../shared/money';
import { findGiveaways, createPricer, type Trial } from './find-giveaways';
import { nextSaleDay, withoutSale } from './sale';

const MAX_CHOICES_NAMED = 6;

interface Finding extends Trial {
  /** A day of the sale, if the price is this low only during a sale. */
  saleDay?: string;
}

/** The giveaways at the usual prices, and then those of a sale that is running or is still to come. */
function findAll(product: Product, context: Context): Finding[] {
  const saleDay = nextSaleDay(product, context.today);
  const inSale = saleDay ? findGiveaways(product, { ...context, today: saleDay }) : [];
  return [...findGiveaways(withoutSale(product), context), ...inSale.map((found) => ({ ...found, saleDay }))];
}

/** `"Blind" with Width: 40 cm, Fabric: Silk, in its sale,` */
function describeFinding(product: Product, { configuration, saleDay }: Finding): string {
  const choices = describe(product.options, configuration.customisations)
    .toSorted((a, b) => a.price - b.price)
    .slice(0, MAX_CHOICES_NAMED)
    .map(({ option, label, value }) => {
      // Any other value is a placeholder from the search, which would mean nothing to the editor.
      const { kind } = product.options.find(({ key }) => key === option) ?? {};
      return kind && (hasValues(kind) || hasUnit(kind)) ? `${label}: ${value}` : label;
    });
  return `"${product.name}"${choices.length > 0 ? ` with ${choices.join(', ')}` : ''}${saleDay ? ', in its sale,' : ''}`;
}

function belowZeroWarning(product: Product, found: Finding, context: Context): string {
  return `${describeFinding(product, found)} comes to ${formatMoney(found.price, context)}. What comes below zero is not sold.`;
}

function freeWarning(product: Product, found: Finding): string {
  return `${describeFinding(product, found)} would be sold for nothing. Is a price missing? If it is meant to be free, tick “Free on purpose” under the product’s Options.`;
}

/** The first finding that was not already free before the edit. */
function findNew(free: Finding[], before: Product, context: Context): Finding | undefined {
  const atUsualPrices = createPricer(withoutSale(before), context);
  const inSale = createPricer(before, {
    ...context,
    today: nextSaleDay(before, context.today) ?? context.today,
  });
  return free.find(({ input, saleDay }) => (saleDay ? inSale : atUsualPrices)(input).price !== 0);
}

export interface PriceWarnings {
  /** Names a configuration that comes below zero, and so is not sold. */
  belowZero?: string;
  /** Names a configuration that is sold for nothing, unless the product is free on purpose. */
  free?: string;
  /** Like `free`, but only for a configuration that was not free before the edit. */
  newlyFree?: string;
}

/** Finds the warnings to show to an editor about a product's prices. */
export function checkPrices(product: Product, context: Context, before?: Product): PriceWarnings {
  const findings = findAll(product, context);
  const belowZero = findings.find(({ price }) => price < 0);
  const free = product.terms.freeOnPurpose ? [] : findings.filter(({ price }) => price === 0);
  const newlyFree = before && !before.terms.freeOnPurpose ? findNew(free, before, context) : free[0];
  return {
    belowZero: belowZero && belowZeroWarning(product, belowZero, context),
    free: free[0] && freeWarning(product, newlyFree ?? free[0]),
    newlyFree: newlyFree && freeWarning(product, newlyFree),
  };
}

export function listWarnings({ free, belowZero }: PriceWarnings): string[] {
  return [free, belowZero].filter((warning) => warning !== undefined);
}
