import { countriesSplitByRegion } from '../addresses/places';
import type { PluginAnswers } from '../basket/plugin-answers';
import type { Quote, Terms } from '../basket/quote';
import { allChanges, type Review } from '../basket/review';
import { formatMoney, type MoneyFormat } from '../shared/money';
import { fail, type Failure } from '../shared/result';
import type { CheckoutRequest } from './checkout-schema';

export function whyUndeliverable({ tooHeavy }: Quote): string {
  return tooHeavy
    ? 'This order is too heavy to send to that address. Please split it into smaller orders, or contact us.'
    : 'We do not deliver to that address. Please give another, or contact us.';
}

/** Says which part of a total is missing because a plug-in did not answer. `method` is the delivery that was asked for. */
export function whyUnanswered(
  { taxCalculator, taxName }: Terms,
  { rates, unpriced }: PluginAnswers,
  method?: string,
): string | undefined {
  if (method ? unpriced.includes(method) : unpriced.length > 0)
    return 'We cannot work out the price of delivery at the moment. Please try again in a few minutes.';
  if (taxCalculator && rates === undefined)
    return `We cannot work out the ${taxName} at the moment. Please try again in a few minutes.`;
  return undefined;
}

/** An order is never placed at a guessed rate of tax, or by another method because the first could not be priced. */
export function checkAnswered(terms: Terms, answers: PluginAnswers, method?: string): Failure | undefined {
  const reason = whyUnanswered(terms, answers, method);
  return reason ? fail('unavailable', `${reason} Your basket is kept.`) : undefined;
}

/** Refuses a checkout whose address cannot be delivered to by the method that was asked for. */
export function checkDelivery(
  quote: Quote,
  { zones, rates }: Terms,
  { address, shippingMethod }: CheckoutRequest,
): Failure | undefined {
  const { method, options } = quote;
  if (!address.region && countriesSplitByRegion([...zones, ...rates]).includes(address.country))
    return fail('invalid', 'Choose the state or region.', 'address.region');
  if (!method) return fail('invalid', whyUndeliverable(quote), 'address.country');
  if (!shippingMethod || method.key === shippingMethod || method.kind === 'none') return undefined;
  const names = options.map(({ name }) => name).join(', ');
  return fail(
    'invalid',
    `Delivery to that address is by: ${names}. Please check it, and the new total.`,
    'shippingMethod',
  );
}

/** Refuses a basket that is empty or has a blocking change. */
export function checkLines(review: Review): Failure | undefined {
  if (review.lines.length === 0) return fail('basket-empty', 'Your basket is empty.');
  const blocking = allChanges(review).find((change) => change.blocking);
  return (
    blocking && fail(blocking.code === 'out-of-stock' ? 'out-of-stock' : 'basket-changed', blocking.message)
  );
}

/** Refuses a total that the shopper has not seen. */
export function checkSeen(
  review: Review,
  { total, codeFault }: Quote,
  expectedTotal: number | undefined,
  format: MoneyFormat,
): Failure | undefined {
  if (expectedTotal === total) return undefined;
  if (expectedTotal !== undefined) {
    const [was, now] = [expectedTotal, total].map((amount) => formatMoney(amount, format));
    const cause = codeFault ? `${codeFault} ` : '';
    return fail(
      'total-changed',
      `${cause}The total has changed from ${was} to ${now}. Nothing has been ordered.`,
    );
  }
  if (codeFault) return fail('total-changed', `${codeFault} Remove the code, or send the expected total.`);
  const unseen = allChanges(review).find(({ code }) => code !== 'renamed');
  return (
    unseen && fail('basket-changed', `${unseen.message} Accept the changes, or send the expected total.`)
  );
}
