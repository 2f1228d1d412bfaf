import { allChanges, type Review } from '../basket/review';
import { formatMoney, type MoneyFormat } from '../money';
import { fail, type Failure } from '../result';
import type { Totals } from './totals';

/** Why a basket cannot be ordered as it stands, if it cannot. */
export function checkReady(
  review: Review,
  { total }: Totals,
  expectedTotal: number | undefined,
  format: MoneyFormat,
): Failure | undefined {
  if (review.lines.length === 0) return fail('basket-empty', 'Your basket is empty.');

  const changes = allChanges(review);
  const blocking = changes.find((change) => change.blocking);
  if (blocking)
    return fail(blocking.code === 'out-of-stock' ? 'out-of-stock' : 'basket-changed', blocking.message);

  if (expectedTotal === total) return undefined;
  if (expectedTotal !== undefined) {
    const [was, now] = [expectedTotal, total].map((amount) => formatMoney(amount, format));
    return fail('total-changed', `The total has changed from ${was} to ${now}. Nothing has been ordered.`);
  }

  const unseen = changes.find(({ code }) => code !== 'renamed');
  return (
    unseen && fail('basket-changed', `${unseen.message} Accept the changes, or send the expected total.`)
  );
}
