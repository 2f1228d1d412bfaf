import { issueMessages, type OptionInput } from '../customisations/selections';
import { unitPrice } from '../pricing/price-rules';
import { sumOf } from '../shared/money';
import { allOf, message, money, type Phrase } from '../shared/phrase';
import { fail, invalid, ok, type FieldErrors, type Result } from '../shared/result';
import { applyEdit, type Edit } from './apply-edit';
import { activeLines, productOf, type Basket, type Line } from './basket';
import { changeOptions } from './change-options';
import { isQuantity, QUANTITY_RULE } from './check-growth';
import { lineToday } from './drift';

/** Where the lines to order again come from. */
export type ReorderSource =
  | { type: 'order'; number: string; token?: string | null }
  | { type: 'saved' | 'colleague'; id: number }
  | { type: 'shared'; token: string };

/** A line to order again, with any corrections that the shopper made on the review screen. */
export interface PickedLine {
  lineId: string;
  quantity: number;
  options: OptionInput;
}

/** The review screen holds many lines in one form, so each line's fields and errors start with this. */
export function linePrefix(lineId: string): string {
  return `${lineId}:`;
}

/** A line's unit price when the shopper last saw it. */
export function lastSeenPrice(line: Line): number {
  return unitPrice(line.basePrice, line.customisations);
}

/** What the lines that were seen in another price list really came to, in each currency. Undefined if there are none. */
export function restatedTotal(basket: Basket): Phrase | undefined {
  const seen = activeLines(basket).flatMap(({ seenAs, quantity }) =>
    seenAs ? { currency: seenAs.currency, amount: seenAs.unitPrice * quantity } : [],
  );
  const totals = [...new Set(seen.map(({ currency }) => currency))].map((currency) =>
    money(
      sumOf(seen, (each) => (each.currency === currency ? each.amount : 0)),
      currency,
    ),
  );
  return totals.length > 0 ? allOf(totals) : undefined;
}

function correctLine(source: Basket, line: Line, { quantity, options }: PickedLine): Result<Line> {
  const product = productOf(source, line);
  if (!product.available)
    return fail('invalid', message('drift.noLongerSold', { product: line.name }), 'quantity');
  if (!isQuantity(quantity)) return fail('invalid', QUANTITY_RULE, 'quantity');
  const changed = changeOptions(line, product, options, source.context);
  if (!changed.ok) return changed;
  const { issues } = lineToday(changed.value.line, product, source.context);
  return Object.keys(issues).length > 0
    ? invalid(issueMessages(issues))
    : ok({ ...changed.value.line, quantity });
}

/** The picked lines with their corrections. It fails if any line still has an option that cannot be made. */
export function pickLines(source: Basket, picks: PickedLine[]): Result<Basket> {
  if (picks.length === 0) return fail('invalid', message('basketEdits.nothingPicked'));
  const lines: Line[] = [];
  const errors: FieldErrors = {};
  for (const pick of picks) {
    const line = activeLines(source).find(({ id }) => id === pick.lineId);
    if (!line) return fail('not-found', message('basketEdits.pickedLineGone'));
    const corrected = correctLine(source, line, pick);
    if (corrected.ok) lines.push(corrected.value);
    else
      for (const [key, error] of Object.entries(corrected.problem.fields ?? {}))
        errors[linePrefix(line.id) + key] = error;
  }
  return Object.keys(errors).length > 0 ? invalid(errors) : ok({ ...source, lines });
}

/** Applies the review screen's corrections to a saved order, and accepts its changes. The quantities stay as saved. */
export function applyCorrections(saved: Basket, picks: PickedLine[]): Basket {
  const edits = picks.flatMap(({ lineId, options }): Edit[] => [
    { type: 'change', lineId, options },
    { type: 'accept', lineId },
  ]);
  return edits.reduce((basket, edit) => {
    const result = applyEdit(basket, edit, '');
    return result.ok ? result.value.basket : basket;
  }, saved);
}
