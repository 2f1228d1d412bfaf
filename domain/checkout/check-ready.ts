import { countriesSplitByRegion } from '../addresses/places';
import type { PluginAnswers } from '../basket/plugin-answers';
import type { Quote, Terms } from '../basket/quote';
import { allChanges, type Review } from '../basket/review';
import { type MoneyFormat } from '../shared/money';
import { message, money, type Phrase } from '../shared/phrase';
import { fail, type Failure } from '../shared/result';
import type { CheckoutRequest } from './checkout-schema';

export function whyUndeliverable({ tooHeavy }: Quote): Phrase {
  return tooHeavy ? message('checkout.tooHeavyToSend') : message('checkout.weDoNotDeliverToThatAddress');
}

/** Says which part of a total is missing because a plug-in did not answer. `method` is the delivery that was asked for. */
export function whyUnanswered(
  { taxCalculator, taxName }: Terms,
  { rates, unpriced }: PluginAnswers,
  method?: string,
): Phrase | undefined {
  if (method ? unpriced.includes(method) : unpriced.length > 0)
    return message('checkout.cannotWorkOutDelivery');
  if (taxCalculator && rates === undefined) return message('checkout.cannotWorkOutTax', { taxName });
  return undefined;
}

/** An order is never placed at a guessed rate of tax, or by another method because the first could not be priced. */
export function checkAnswered(terms: Terms, answers: PluginAnswers, method?: string): Failure | undefined {
  const reason = whyUnanswered(terms, answers, method);
  return reason ? fail('unavailable', message('checkoutProblem.yourBasketIsKept', { reason })) : undefined;
}

/** Refuses a checkout whose address cannot be delivered to by the method that was asked for. */
export function checkDelivery(
  quote: Quote,
  { zones, rates }: Terms,
  { address, shippingMethod }: CheckoutRequest,
): Failure | undefined {
  const { method, options } = quote;
  if (!address.region && countriesSplitByRegion([...zones, ...rates]).includes(address.country))
    return fail('invalid', message('checkoutProblem.chooseTheStateOrRegion'), 'address.region');
  if (!method) return fail('invalid', whyUndeliverable(quote), 'address.country');
  if (!shippingMethod || method.key === shippingMethod || method.kind === 'none') return undefined;
  const methods = options.map(({ name }) => name).join(', ');
  return fail('invalid', message('checkoutProblem.deliveryToThatAddressIsBy', { methods }), 'shippingMethod');
}

/** Refuses a basket that is empty or has a blocking change. */
export function checkLines(review: Review): Failure | undefined {
  if (review.lines.length === 0) return fail('basket-empty', message('checkoutProblem.yourBasketIsEmpty'));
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
  { currency }: Pick<MoneyFormat, 'currency'>,
): Failure | undefined {
  if (expectedTotal === total) return undefined;
  if (expectedTotal !== undefined) {
    const totals = { was: money(expectedTotal, currency), now: money(total, currency) };
    return fail(
      'total-changed',
      codeFault
        ? message('checkoutProblem.totalHasChangedBecause', { reason: codeFault, ...totals })
        : message('checkoutProblem.totalHasChanged', totals),
    );
  }
  if (codeFault)
    return fail('total-changed', message('checkoutProblem.removeCodeOrSendTotal', { reason: codeFault }));
  const unseen = allChanges(review).find(({ code }) => code !== 'renamed');
  return (
    unseen &&
    fail('basket-changed', message('checkoutProblem.acceptChangesOrSendTotal', { change: unseen.message }))
  );
}
