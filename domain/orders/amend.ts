import type { Basket, Line } from '../basket/basket';
import { cardStep, roundingDiscount } from '../basket/card-rounding';
import { changeOptions } from '../basket/change-options';
import { lineToday, type Today } from '../basket/drift';
import { goodsOf } from '../basket/goods';
import { reviewBasket } from '../basket/review';
import { shownValue, type Described } from '../customisations/customisation';
import type { Context } from '../customisations/kind';
import type { OptionInput } from '../customisations/selections';
import { amountOff } from '../discounts/discounts';
import { signedPrice, unitPrice } from '../pricing/price-rules';
import type { Product } from '../products/product';
import { addWorkingDays } from '../shared/dates';
import { joined, message, signedMoney, type Phrase } from '../shared/phrase';
import { fail, ok, type Result } from '../shared/result';
import { same } from '../shared/same';
import { priceAtAddress, type RateChange } from '../tax/follow-address';
import { chargeOf, type Charge } from '../tax/totals';
import { invoicedTotal } from './invoices';
import type { Order, OrderLine } from './order';
import { isUnderWay } from './payment';

/** The reason that an order's lines cannot be corrected now, or undefined if they can. */
export function whyUnamendable({ status, payments }: Order): string | undefined {
  if (status !== 'awaiting-payment' && status !== 'paid')
    return 'A line can be corrected only before production starts.';
  return payments.some(isUnderWay)
    ? 'A card payment for this order is under way. Wait until it has ended.'
    : undefined;
}

/** After a refund, the invoices no longer say which line each part of the money is for. */
export function canReprice({ invoices, total }: Order): boolean {
  return invoices.length === 0 || invoicedTotal(invoices) === total;
}

export interface Amendment {
  line: Line;
  today: Today;
  /** The change in the line's unit price. */
  difference: number;
}

/**
 * Corrects a bought line. The options that the correction affects get today's prices, and the rest keep the prices
 * that were paid. `rates` are the line's, for a price that followed its address.
 */
export function amendLine(
  bought: Line,
  product: Product,
  options: OptionInput,
  context: Context,
  rates: RateChange = { taxPercent: 0 },
): Result<Amendment> {
  const changed = changeOptions(bought, product, options, context);
  if (!changed.ok) return changed;
  const { line } = changed.value;
  const today = lineToday(line, product, context);
  if (same(today.selections, lineToday(bought, product, context).selections))
    return fail('invalid', 'That is what the line has already.');
  const difference =
    priceAtAddress(signedPrice(line.basePrice, line.customisations), rates) -
    priceAtAddress(unitPrice(bought.basePrice, bought.customisations), rates);
  return ok({ line, today, difference });
}

export type RechargeTerms = Pick<Order, 'pricesIncludeTax' | 'discountPercent'> &
  Partial<Pick<Order, 'payment' | 'currency'>>;

/**
 * A line at a new price keeps its rate of tax. A percentage discount is applied to the new price, and a fixed
 * discount stays as it was. On an order paid through Stripe, the difference is one that Stripe can charge or refund.
 */
export function recharge(
  line: OrderLine,
  difference: number,
  { pricesIncludeTax, discountPercent, payment, currency }: RechargeTerms,
): Charge & { unitPrice: number } {
  const price = Math.max(0, line.unitPrice + difference);
  const amount = price * line.quantity;
  const discount =
    discountPercent && difference !== 0
      ? amountOff({ kind: 'percent', value: discountPercent }, amount)
      : Math.min(line.discount, amount);
  const chargeWith = (rounding: number): Charge =>
    chargeOf({ ...line, amount }, discount + rounding, pricesIncludeTax);
  const step = payment === 'stripe' && currency ? cardStep(currency) : 1;
  const rounding = roundingDiscount(step, amount - discount, (each) => chargeWith(each).gross - line.gross);
  return { unitPrice: price, ...chargeWith(rounding) };
}

/** An order's lead time and made-by date, once a correction has made its slowest line slower or quicker. */
export function reschedule(
  { leadDays, madeBy, invoices, today, closures }: Order,
  before: Basket,
  after: Basket,
): Pick<Order, 'leadDays' | 'madeBy'> {
  const slowest = (basket: Basket): number =>
    Math.max(0, ...goodsOf(reviewBasket(basket)).map((goods) => goods.leadDays ?? 0));
  const shift = slowest(after) - slowest(before);
  if (shift === 0) return { leadDays, madeBy };
  const days = Math.max(0, (leadDays ?? 0) + shift);
  const date = invoices[0] && addWorkingDays(invoices[0].issuedOn, days, closures);
  return { leadDays: days, madeBy: date ? (date > today ? date : today) : null };
}

/** "Fabric from Cotton to Velvet". */
export function describeAmendment(before: Described[], after: Described[]): Phrase {
  const choiceIn = (list: Described[], key: string): Described | undefined =>
    list.find(({ option }) => option === key);
  const shown = (choice?: Described): Phrase => (choice ? shownValue(choice) : message('correction.none'));
  const changes = [...new Map([...before, ...after].map(({ option, label }) => [option, label]))]
    .filter(([key]) => choiceIn(before, key)?.value !== choiceIn(after, key)?.value)
    .map(([key, label]) =>
      message('correction.fromTo', {
        label,
        was: shown(choiceIn(before, key)),
        now: shown(choiceIn(after, key)),
      }),
    );
  return joined(changes, '; ');
}

export function describePriceChange(difference: number, currency: string): Phrase {
  return difference === 0 ? message('correction.noChangeInPrice') : signedMoney(difference, currency);
}
