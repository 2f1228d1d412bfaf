import type { OptionInput } from '../customisations/selections';
import { message, type Phrase } from '../shared/phrase';
import { fail, ok, type Result } from '../shared/result';
import { addLine } from './add-line';
import {
  activeLines,
  basePricesOf,
  productOf,
  storedInput,
  withLine,
  type Basket,
  type Edited,
  type Line,
} from './basket';
import { changeOptions } from './change-options';
import { checkGrowth, checkLimits, isQuantity, QUANTITY_RULE } from './check-growth';
import { lineToday } from './drift';
import { findEqualLine, joinEqualLines, joinLines } from './line-identity';

/** Everything a shopper can do to the lines they have. */
export type Edit =
  | { type: 'change'; lineId: string; quantity?: number; options?: OptionInput }
  | { type: 'duplicate'; lineId: string; options?: OptionInput }
  | { type: 'remove'; lineId: string }
  | { type: 'restore'; lineId: string }
  | { type: 'accept'; lineId?: string };

/** Puts a line in the basket, and joins it with any line that it now equals. */
function putLine(basket: Basket, line: Line, notices: Phrase[] = []): Edited {
  const equalLine = findEqualLine(basket, line);
  if (!equalLine) return { basket: withLine(basket, line), notices };
  return {
    basket: joinLines(basket, line, equalLine),
    notices: [...notices, message('basketEdits.linesJoined', { product: line.name })],
  };
}

function remove(basket: Basket, line: Line): Result<Edited> {
  return ok({
    basket: withLine({ ...basket, lines: activeLines(basket) }, { ...line, removed: true }),
    notices: [],
  });
}

function change(basket: Basket, line: Line, quantity: number, options: OptionInput): Result<Edited> {
  if (quantity === 0) return remove(basket, line);
  if (!isQuantity(quantity)) return fail('invalid', QUANTITY_RULE, 'quantity');
  const changed = changeOptions(line, productOf(basket, line), options, basket.context);
  if (!changed.ok) return changed;
  return checkGrowth(basket, putLine(basket, { ...changed.value.line, quantity }, changed.value.notices));
}

/** Stores today's labels and prices as the ones last seen. A blocking change cannot be accepted, so it remains. */
function accept(basket: Basket, lineId?: string): Result<Edited> {
  const lines = basket.lines.map((line) => {
    if (line.removed || (lineId && line.id !== lineId)) return line;
    const product = productOf(basket, line);
    const today = lineToday(line, product, basket.context);
    return { ...line, name: product.name, ...basePricesOf(today), customisations: today.customisations };
  });
  const accepted = { ...basket, lines };
  return ok({ basket: lineId ? accepted : joinEqualLines(accepted), notices: [] });
}

/** Applies an edit. The server stores the result, and the browser shows the same result while it waits. */
export function applyEdit(basket: Basket, edit: Edit, newLineId: string): Result<Edited> {
  if (edit.type === 'accept') return accept(basket, edit.lineId);

  const line = basket.lines.find(
    ({ id, removed }) => id === edit.lineId && removed === (edit.type === 'restore'),
  );
  if (!line) return fail('not-found', message('basketEdits.lineGone'));

  switch (edit.type) {
    case 'change':
      return change(basket, line, edit.quantity ?? line.quantity, edit.options ?? {});
    case 'duplicate': {
      const product = productOf(basket, line);
      const added = addLine(
        basket,
        { product: product.path, quantity: 1, options: { ...storedInput(line, product), ...edit.options } },
        newLineId,
      );
      // The duplicate form sends hidden options too, so notices about removing them would mislead.
      return added.ok ? ok({ ...added.value, notices: [] }) : added;
    }
    case 'remove':
      return remove(basket, line);
    case 'restore':
      // Undo restores exactly what was there. If stock has run short since, that shows as drift.
      return checkLimits(basket, putLine(basket, { ...line, removed: false }));
  }
}
