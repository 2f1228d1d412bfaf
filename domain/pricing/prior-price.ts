import type { Context } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import type { Product, Variant } from '../products/product';
import { formatMoney } from '../shared/money';
import { configure, type Configuration } from './configure';
import { lowestPrice, variantsByPrice } from './lowest-price';
import { periodsBeforeSale, PRIOR_DAYS, recordPrices, withPrices } from './price-history';
import { isOnSale, nextSaleDay } from './sale';

/** The lowest price in the days before a variant's sale. `priceOn` returns undefined for what could not be bought. */
function lowestBeforeSale(
  product: Product,
  variant: Variant | undefined,
  today: string,
  priceOn: (earlier: Product, date: string) => number | undefined,
): number | undefined {
  const prices = (variant ? periodsBeforeSale(product, variant, today) : []).flatMap(
    (period) => priceOn(withPrices(product, period.prices), period.from) ?? [],
  );
  return prices.length > 0 ? Math.min(...prices) : undefined;
}

function priorListingPrice(product: Product, today: string): number | undefined {
  return lowestBeforeSale(product, variantsByPrice(product, today)[0], today, lowestPrice);
}

function ifAbove(price: number, prior: number | undefined): number | undefined {
  return prior !== undefined && prior > price ? prior : undefined;
}

/** The price to strike through beside a listing's "from" price. There is none unless a sale has brought it lower. */
export function struckListingPrice(product: Product, today: string): number | undefined {
  const prior = priorListingPrice(product, today);
  return prior === undefined ? undefined : ifAbove(lowestPrice(product, today), prior);
}

/** The price to strike through beside one configuration, as far as its options have been answered. */
export function struckPrice(product: Product, now: Configuration, context: Context): number | undefined {
  const variant = now.variant ?? variantsByPrice(product, context.today)[0];
  const input = { ...variant?.options, ...now.selections };
  const { issues, unitPrice } = now.variant ? now : configure(product, input, context);
  const prior = lowestBeforeSale(product, variant, context.today, (earlier, today) => {
    const was = configure(earlier, input, { ...context, today });
    // A date that is valid today may have been out of range at that time, but that does not affect the price.
    const wasSold = Object.entries(was.issues).every(
      ([key]) =>
        issues[key] ?? product.options.some((option) => option.key === key && kindOf(option).dependsOnToday),
    );
    return wasSold ? was.unitPrice : undefined;
  });
  return ifAbove(unitPrice, prior);
}

/** Tells an editor what shoppers will see in a sale that is running or is still to come, if these prices are saved today. */
export function describeSale(draft: Product, context: Context): string | undefined {
  const day = nextSaleDay(draft, context.today);
  if (!day) return undefined;
  const product = {
    ...draft,
    priceHistory: recordPrices(draft, context.today),
    variants: draft.variants.filter((variant) => isOnSale(day, draft, variant)),
  };
  const prior = priorListingPrice(product, day);
  if (prior === undefined) return undefined;
  const price = lowestPrice(product, day);
  const [now, was] = [price, prior].map((amount) => formatMoney(amount, context));
  return prior > price
    ? `Shoppers will see ${now}, with ${was} struck through. That is the lowest price in the ${PRIOR_DAYS} days before the sale.`
    : `Shoppers will pay ${now}, but nothing will be struck through or called a sale, because the lowest price in the ${PRIOR_DAYS} days before it is ${was}.`;
}
