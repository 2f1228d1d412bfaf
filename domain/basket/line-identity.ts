import { chosen, type Selections } from '../customisations/selections';
import { limits } from '../shared/limits';
import { activeLines, productOf, withLine, withoutLine, type Basket, type Line } from './basket';
import { lineToday } from './drift';

/** Two lines are the same thing exactly when these strings are equal. */
export function lineIdentity(productId: number, selections: Selections): string {
  const entries = Object.entries(chosen(selections)).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify([productId, entries]);
}

/** Another line of the basket that is the same thing as this one. */
export function findEqualLine(basket: Basket, line: Line): Line | undefined {
  const product = productOf(basket, line);
  const identityOf = (candidate: Line): string =>
    lineIdentity(product.id, lineToday(candidate, product, basket.context).selections);
  const identity = identityOf(line);
  return activeLines(basket).find(
    (other) => other.id !== line.id && other.productId === product.id && identityOf(other) === identity,
  );
}

export function join(basket: Basket, kept: Line, absorbed: Line): Basket {
  return withLine(withoutLine(basket, absorbed), { ...kept, quantity: kept.quantity + absorbed.quantity });
}

/** Joins every pair of equal lines that one line can hold, keeping the earlier. */
export function joinEqualLines(basket: Basket): Basket {
  for (const line of activeLines(basket)) {
    const twin = findEqualLine(basket, line);
    if (twin && line.quantity + twin.quantity <= limits.quantity)
      return joinEqualLines(join(basket, line, twin));
  }
  return basket;
}
