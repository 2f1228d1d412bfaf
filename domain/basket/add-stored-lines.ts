import { limits } from '../shared/limits';
import { nextPosition } from './add-line';
import { activeLines, productOf, withLine, type Basket, type Line } from './basket';
import { findDrift, lineToday } from './drift';
import { findEqualLine } from './line-identity';

/**
 * Copies lines from another basket, a saved order or an order, as they were last seen, so that their drift comes
 * with them. Equal lines join. Nothing is refused: a shortage shows as drift too.
 */
export function addStoredLines(basket: Basket, source: Basket, newId: () => string): Basket {
  let result: Basket = {
    lines: basket.lines,
    products: [...basket.products, ...source.products],
    context: { ...basket.context, uploads: { ...source.context.uploads, ...basket.context.uploads } },
  };
  for (const stored of activeLines(source)) {
    const line = { ...stored, id: newId(), position: nextPosition(result) };
    const twin = findEqualLine(result, line);
    const quantity = line.quantity + (twin?.quantity ?? 0);
    if (!twin || quantity > limits.quantity) result = withLine(result, line);
    else {
      // Of two equal lines, the one with news for the shopper is the one to keep.
      const seen = hasDrift(result, twin) ? twin : line;
      result = withLine(result, { ...seen, id: twin.id, position: twin.position, quantity });
    }
  }
  return result;
}

function hasDrift(basket: Basket, line: Line): boolean {
  const product = productOf(basket, line);
  return findDrift(line, product, lineToday(line, product, basket.context), basket.context).length > 0;
}
