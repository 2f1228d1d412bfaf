import { closestRule, type Destination } from '../addresses/places';
import type { Context } from '../customisations/kind';
import { deliveryOptions, type DeliveryOption, type DeliveryZone } from '../delivery/delivery';
import { amountOff, whyUnusable, type Discount } from '../discounts/discounts';
import { addWorkingDays, type Closure } from '../shared/dates';
import { sumOf } from '../shared/money';
import type { Phrase } from '../shared/phrase';
import type { Supply } from '../tax/reverse-charge';
import type { TaxTerms } from '../tax/tax';
import type { Breakdown } from '../tax/totals';
import { cardStep, roundedTotals } from './card-rounding';
import type { Goods } from './goods';
import type { PluginAnswers } from './plugin-answers';
import {
  discountAtAddress,
  saleBy,
  supplyOf,
  taxableDelivery,
  taxableLines,
  type Sale,
} from './price-for-address';
import { pluginPricesInList, termsInPriceList } from './terms-in-price-list';

/** The tax, delivery and discount settings that turn a basket's goods into its total. Amounts are in the shop's currency. */
export interface Terms extends TaxTerms {
  zones: DeliveryZone[];
  closures?: Closure[];
  /** Totals are then rounded to what Stripe can charge, however the shopper goes on to pay. */
  usesStripe?: boolean;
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
  /** How much of the subtotal comes from exchanging the shop's own tax for the destination's. */
  taxAdjustment: number;
  /** The kinds of supply in it on which the buyer accounts for the VAT. */
  reverseCharged: Supply[];
  reverseCharge: boolean;
  taxName: string;
  /** The discount code that has been applied. */
  discountCode?: string;
  /** Why the basket's code has not been applied. */
  codeFault?: Phrase;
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
  { to, method: key, vatNumber }: { to: Destination; method?: string; vatNumber?: string },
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
  const listed = deliveryOptions(zones, goods, to, subtotal - discount, pluginPrices).map((option) =>
    code?.kind === 'free-delivery' ? { ...option, price: 0 } : option,
  );
  const chosen = listed.find((option) => option.key === key) ?? listed[0];
  const saleWith = (option?: DeliveryOption): Sale =>
    saleBy(option, terms, { to, vatNumber }, answers?.rates);
  const sale = saleWith(chosen);
  const lines = taxableLines(goods, sale);
  const totals = roundedTotals(
    {
      lines,
      delivery: chosen ? taxableDelivery(chosen, goods, sale) : [],
      discount: code ? discountAtAddress(code, goods, lines) : 0,
      pricesIncludeTax: terms.pricesIncludeTax,
    },
    terms.usesStripe ? cardStep(context.currency) : 1,
  );
  const options = listed.map((option) => ({
    ...option,
    price: sumOf(taxableDelivery(option, goods, saleWith(option)), ({ amount }) => amount),
  }));
  const method = options.find((option) => option.key === chosen?.key);
  const reverseCharged = sale.reverseCharged.filter((supply) =>
    goods.some((line) => supplyOf(line) === supply),
  );

  return {
    ...totals,
    ...datesOf(goods, method, context.today, terms.closures),
    options,
    method,
    tooHeavy:
      options.every(({ kind }) => kind === 'collection') && methods.some(({ kind }) => kind === 'weight'),
    taxedAt: sale.taxedAt,
    taxAdjustment: totals.subtotal - subtotal,
    reverseCharged,
    reverseCharge: reverseCharged.length > 0,
    taxName: terms.taxName,
    discountCode: code?.code,
    codeFault,
  };
}
