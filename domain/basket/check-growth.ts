import { limits } from '../shared/limits';
import { message } from '../shared/phrase';
import { fail, ok, type Result } from '../shared/result';
import { activeLines, type Basket, type Edited } from './basket';
import { quantitiesByVariant, reviewBasket } from './review';

export const QUANTITY_RULE = message('basketEdits.notAQuantity', { max: limits.quantity });

export function isQuantity(quantity: number): boolean {
  return Number.isInteger(quantity) && quantity >= 1 && quantity <= limits.quantity;
}

export function checkLimits(before: Basket, edited: Edited): Result<Edited> {
  const lines = activeLines(edited.basket);
  if (lines.length > Math.max(limits.linesPerBasket, activeLines(before).length)) {
    return fail('invalid', message('basketEdits.tooManyLines', { max: limits.linesPerBasket }));
  }
  if (lines.some(({ quantity }) => quantity > limits.quantity)) {
    return fail('invalid', message('basketEdits.tooManyOfOne', { max: limits.quantity }), 'quantity');
  }
  return ok(edited);
}

/** Refuses an edit that exceeds a limit or asks for more than is in stock. Asking for less is always allowed. */
export function checkGrowth(before: Basket, edited: Edited): Result<Edited> {
  const after = reviewBasket(edited.basket).lines;
  const had = quantitiesByVariant(reviewBasket(before).lines);
  const wanted = quantitiesByVariant(after);
  for (const { today, changes } of after) {
    const shortage = changes.find(({ code }) => code === 'out-of-stock');
    const id = today.variant?.id ?? 0;
    if (shortage && (wanted.get(id) ?? 0) > (had.get(id) ?? 0)) return fail('out-of-stock', shortage.message);
  }
  return checkLimits(before, edited);
}
