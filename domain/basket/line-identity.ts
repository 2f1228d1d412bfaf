import { chosen, type Selections } from '../customisations/selections';
import { limits } from '../shared/limits';
import { activeLines, productOf, withLine, withoutLine, type Basket, type Line } from './basket';
import { lineToday } from './drift';

/** Two lines are equal exactly when this string is the same for both. */
export function lineIdentity(productId: number, selections: Selections): string {
  const entries = Object.entries(chosen(selections)).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify([productId, entries]);
}

/** Finds another line in the basket with the same product and options. */
export function findEqualLine(basket: Basket, line: Line): Line | undefined {
  const product = productOf(basket, line);
  const identityOf = (candidate: Line): string =>
    lineIdentity(product.id, lineToday(candidate, product, basket.context).selections);
  const identity = identityOf(line);
  return activeLines(basket).find(
    (other) => other.id !== line.id && other.productId === product.id && identityOf(other) === identity,
  );
}

export function joinLines(basket: Basket, kept: Line, absorbed: Line): Basket {
  return withLine(withoutLine(basket, absorbed), { ...kept, quantity: kept.quantity + absorbed.quantity });
}

/** Joins each pair of equal lines into the earlier one, unless their quantities together would exceed the limit. */
export function joinEqualLines(basket: Basket): Basket {
  for (const line of activeLines(basket)) {
    const equalLine = findEqualLine(basket, line);
    if (equalLine && line.quantity + equalLine.quantity <= limits.quantity)
      return joinEqualLines(joinLines(basket, line, equalLine));
  }
  return basket;
}
