import type { Quote } from '../basket/quote';
import type { Review } from '../basket/review';
import type { MoneyFormat } from '../shared/money';
import { country, message, money } from '../shared/phrase';
import type { Failure } from '../shared/result';
import type { CheckoutRequest } from './checkout-schema';

/** Refuses an order whose address is in another price list than its lines were seen in, until the new total is expected. */
export function checkPriceList(
  { lines }: Review,
  { total }: Quote,
  { address, expectedTotal }: CheckoutRequest,
  { currency }: MoneyFormat,
): Failure | undefined {
  if (!lines.some(({ line }) => line.seenAs)) return undefined;
  // At a rate of 1, the total that was seen in one currency would pass for the total in the other.
  const isAmbiguous = lines.every(
    ({ line: { seenAs }, today }) =>
      seenAs && seenAs.currency !== currency && seenAs.unitPrice === today.unitPrice,
  );
  if (expectedTotal === total && !isAmbiguous) return undefined;
  const detail = message('country.newTotal', {
    country: country(address.country),
    total: money(total, currency),
  });
  return { ok: false, problem: { code: 'total-changed', detail, total, currency } };
}
