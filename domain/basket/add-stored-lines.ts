import { limits } from '../shared/limits';
import { nextPosition } from './add-line';
import { activeLines, productOf, withLine, type Basket, type Line } from './basket';
import { findDrift, lineToday } from './drift';
import { findEqualLine } from './line-identity';

/**
 * Copies lines from another basket, a saved order or an order. They keep the labels and prices that the shopper last
 * saw, so any drift still shows. Equal lines are joined. Nothing is refused: a shortage of stock shows as drift too.
 */
export function addStoredLines(basket: Basket, source: Basket, newId: () => string): Basket {
  let result: Basket = {
    ...basket,
    products: [...basket.products, ...source.products],
    context: { ...basket.context, uploads: { ...source.context.uploads, ...basket.context.uploads } },
  };
  for (const stored of activeLines(source)) {
    const line = { ...stored, id: newId(), position: nextPosition(result) };
    const equalLine = findEqualLine(result, line);
    const quantity = line.quantity + (equalLine?.quantity ?? 0);
    if (!equalLine || quantity > limits.quantity) result = withLine(result, line);
    else {
      // Of two equal lines, keep the one that has a change to show to the shopper.
      const kept = hasDrift(result, equalLine) ? equalLine : line;
      result = withLine(result, { ...kept, id: equalLine.id, position: equalLine.position, quantity });
    }
  }
  return result;
}

function hasDrift(basket: Basket, line: Line): boolean {
  const product = productOf(basket, line);
  return findDrift(line, product, lineToday(line, product, basket.context), basket.context).length > 0;
}
