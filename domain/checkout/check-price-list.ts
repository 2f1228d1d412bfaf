import type { Quote } from '../basket/quote';
import type { Review } from '../basket/review';
import type { MoneyFormat } from '../shared/money';
import { message, money } from '../shared/phrase';
import type { Failure } from '../shared/result';
import type { CheckoutRequest } from './checkout-schema';

/** At a rate of 1, the total that was seen in one currency would pass for the total in another. */
function hasSameFiguresInAnotherCurrency({ lines }: Review, currency: string): boolean {
  return lines.every(
    ({ line: { seenAs }, today }) =>
      seenAs && seenAs.currency !== currency && seenAs.unitPrice === today.unitPrice,
  );
}

/** Refuses an order that is in another price list or currency than the shopper last saw, until they expect its total. */
export function checkPriceList(
  review: Review,
  { total }: Quote,
  { expectedTotal, expectedCurrency }: CheckoutRequest,
  { currency }: MoneyFormat,
): Failure | undefined {
  const isCurrencySeen = expectedCurrency
    ? expectedCurrency.toUpperCase() === currency
    : !hasSameFiguresInAnotherCurrency(review, currency);
  const isRestated = review.lines.some(({ line }) => line.seenAs);
  if (isCurrencySeen && (!isRestated || expectedTotal === total)) return undefined;
  const detail = message('country.newTotal', { total: money(total, currency) });
  return { ok: false, problem: { code: 'total-changed', detail, total, currency } };
}
