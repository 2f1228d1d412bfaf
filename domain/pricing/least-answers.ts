import type { Context } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import { findOption, offered, type ProductOption, type Value } from '../customisations/option';
import type { PriceRule } from '../customisations/option-schema';
import type { OptionInput } from '../customisations/selections';
import type { Product } from '../products/product';
import { limits } from '../shared/limits';
import { thousandths } from '../shared/units';

/** A context for working out prices away from any shopper. Only `today` affects a price. */
export const PLACEHOLDER_CONTEXT: Context = {
  currency: 'GBP',
  locale: 'en',
  today: '2000-01-01',
  uploads: {},
};

/** The smallest answer that a shopper could give to an option, other than leaving it blank. */
export function leastAnswer(option: ProductOption): Value | null {
  return kindOf(option).leastAnswer(option, PLACEHOLDER_CONTEXT);
}

/** The least answer to each required option, and no answer to the others. */
export function leastAnswers(product: Product): OptionInput {
  return Object.fromEntries(
    offered(product.options).map((option) => [option.key, option.required ? leastAnswer(option) : null]),
  );
}

/** The largest value of a measure that is on its steps and within `limit`. */
function largestUpTo({ min = 0, max = limits.measure, step = 0.001 }: ProductOption, limit: number): number {
  const steps = Math.floor((thousandths(Math.min(max, limit)) - thousandths(min)) / thousandths(step));
  return (thousandths(min) + steps * thousandths(step)) / 1_000;
}

/** A value of the measure for each band of a grid that a shopper can reach. */
function reachableBands(
  measure: ProductOption | undefined,
  upTo: number[],
): { band: number; size: number }[] {
  if (!measure) return [];
  return upTo
    .map((limit, band) => ({ band, size: largestUpTo(measure, limit) }))
    .filter(({ band, size }) => size >= (measure.min ?? 0) && size > (upTo[band - 1] ?? 0));
}

/** The answers that make a rule of `owner` add the least, or take off the most. */
export function cheapestAnswers(product: Product, owner: ProductOption, rule?: PriceRule): OptionInput {
  if (typeof rule !== 'object' || 'percent' in rule) return {};
  if ('perCharacter' in rule)
    return rule.perCharacter < 0 ? { [owner.key]: 'x'.repeat(owner.maxLength ?? limits.textLength) } : {};
  if ('per' in rule) {
    const measures = rule.per.flatMap((key) => findOption(product, key) ?? []);
    return Object.fromEntries(
      measures.map((measure) => [
        measure.key,
        rule.rate < 0 ? largestUpTo(measure, Infinity) : leastAnswer(measure),
      ]),
    );
  }

  const { rows, columns, rowsUpTo, columnsUpTo, prices } = rule.grid;
  const columnBands = reachableBands(findOption(product, columns), columnsUpTo);
  let lowest = Infinity;
  let answers: OptionInput = {};
  for (const row of reachableBands(findOption(product, rows), rowsUpTo)) {
    for (const column of columnBands) {
      const price = prices[row.band]?.[column.band] ?? Infinity;
      if (price >= lowest) continue;
      lowest = price;
      answers = { [rows]: row.size, [columns]: column.size };
    }
  }
  return answers;
}
