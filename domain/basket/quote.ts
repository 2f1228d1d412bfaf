import { closestRule, type Destination } from '../addresses/places';
import type { Context } from '../customisations/kind';
import { deliveryOptions, type DeliveryOption, type DeliveryZone } from '../delivery/delivery';
import { amountOff, whyUnusable, type Discount } from '../discounts/discounts';
import { addWorkingDays, type Closure } from '../shared/dates';
import { sumOf } from '../shared/money';
import { ownRates, type TaxTerms } from '../tax/tax';
import { calculateTotals, splitByRate, type Breakdown, type Taxable } from '../tax/totals';
import type { Goods } from './goods';
import type { PluginAnswers } from './plugin-answers';
import { pluginPricesInList, termsInPriceList } from './terms-in-price-list';

/** The tax, delivery and discount settings that turn a basket's goods into its total. Amounts are in the shop's currency. */
export interface Terms extends TaxTerms {
  zones: DeliveryZone[];
  closures?: Closure[];
  /** The code on the basket, whether or not it can be used. */
  discount: Discount | null;
}

/** What goods would cost if they were ordered now. */
export interface Quote extends Breakdown {
  options: DeliveryOption[];
  /** Absent when no delivery method serves the destination. */
  method?: DeliveryOption;
  /** The destination has delivery by weight, but no method takes this much. */
  tooHeavy: boolean;
  /** The place whose rates apply: the shop's own for an order that is collected. */
  taxedAt: Destination;
  taxName: string;
  /** The discount code that has been applied. */
  discountCode?: string;
  /** Why the basket's code has not been applied. */
  codeFault?: string;
  /** Working days to make the slowest line. */
  leadDays?: number;
  madeBy?: string;
  arrivesBy?: string;
  /** A date that the shopper has asked for, and that the order would not arrive by. */
  missed?: Goods['wanted'];
}

function datesOf(
  goods: Goods[],
  method: DeliveryOption | undefined,
  today: string,
  closures?: Closure[],
): Pick<Quote, 'leadDays' | 'madeBy' | 'arrivesBy' | 'missed'> {
  const known = goods.flatMap((each) => each.leadDays ?? []);
  const leadDays = known.length > 0 ? Math.max(...known) : undefined;
  const madeBy = leadDays === undefined ? undefined : addWorkingDays(today, leadDays, closures);
  const transitDays = method?.kind === 'post' ? method.transitDays : null;
  const arrivesBy = transitDays === null ? undefined : addWorkingDays(madeBy ?? today, transitDays, closures);
  const missed = goods.find(({ wanted }) => wanted && wanted.date < (arrivesBy ?? madeBy ?? ''))?.wanted;
  return { leadDays, madeBy, arrivesBy, missed };
}

/**
 * Works out the totals for the basket, the checkout page and the order. If the requested delivery method is not on
 * offer, the first one is used. Without `answers` it is an estimate, which leaves out delivery where a plug-in prices any.
 */
export function quoteGoods(
  goods: Goods[],
  shopTerms: Terms,
  { to, method: key }: { to: Destination; method?: string },
  context: Context,
  answers?: PluginAnswers,
): Quote {
  const terms = termsInPriceList(shopTerms, context.priceList);
  const pluginPrices = pluginPricesInList(answers?.prices, context.priceList);
  const subtotal = sumOf(goods, ({ amount }) => amount);
  const codeFault = terms.discount ? whyUnusable(terms.discount, subtotal, context) : undefined;
  const code = codeFault ? null : terms.discount;
  const discount = code ? amountOff(code, subtotal) : 0;

  const methods = closestRule(terms.zones, to)?.methods ?? [];
  const zones = !answers && methods.some(({ kind }) => kind === 'plugin') ? [] : terms.zones;
  const options = deliveryOptions(zones, goods, to, subtotal - discount, pluginPrices).map((option) =>
    code?.kind === 'free-delivery' ? { ...option, price: 0 } : option,
  );
  const method = options.find((option) => option.key === key) ?? options[0];
  const taxedAt = method?.kind === 'collection' ? terms.home : to;
  const rates =
    answers?.rates ??
    ownRates.rates({ items: method ? [...goods, method] : goods, to: taxedAt }, { settings: terms });
  const taxable = (amount: number, index: number): Taxable => ({
    amount,
    taxPercent: rates[index]?.percent ?? 0,
  });
  const lines = goods.map(({ amount }, index) => taxable(amount, index));
  const carried = lines.filter((_line, index) => goods[index]?.delivered);
  const taxableDelivery = ({ price, taxFollowsGoods }: DeliveryOption): Taxable[] =>
    taxFollowsGoods ? splitByRate(price, carried) : [taxable(price, goods.length)];

  return {
    ...calculateTotals({
      lines,
      delivery: method ? taxableDelivery(method) : [],
      discount,
      pricesIncludeTax: terms.pricesIncludeTax,
    }),
    ...datesOf(goods, method, context.today, terms.closures),
    options,
    method,
    tooHeavy:
      options.every(({ kind }) => kind === 'collection') && methods.some(({ kind }) => kind === 'weight'),
    taxedAt,
    taxName: terms.taxName,
    discountCode: code?.code,
    codeFault,
  };
}
