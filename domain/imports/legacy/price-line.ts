import { storedSelections } from '../../basket/basket';
import type { Customisation } from '../../customisations/customisation';
import type { Context } from '../../customisations/kind';
import type { Selections } from '../../customisations/selections';
import { quoteOption } from '../../pricing/quote-option';
import type { Product, Variant } from '../../products/product';
import { findVariant } from '../../products/variants';
import { allocate, sumOf } from '../../shared/money';
import type { Matched } from './match-line';

export interface PricedLine {
  selections: Selections;
  variant?: Variant;
  basePrice: number;
  customisations: Customisation[];
}

function valuePosition({ option, value }: Matched): number {
  return option.values.findIndex(({ key }) => key === value);
}

/**
 * Divides the price paid among a line's parts, so that a re-order can say what has changed. A part costs what the
 * cart says, or else what it costs today, and the base price is the rest. The parts always add up to the price paid.
 */
export function priceLine(product: Product, matched: Matched[], paid: number, context: Context): PricedLine {
  const ordered = matched.toSorted(
    (a, b) =>
      product.options.indexOf(a.option) - product.options.indexOf(b.option) ||
      valuePosition(a) - valuePosition(b),
  );
  const rows = ordered.map(({ option, label, value }) => ({
    optionId: option.id,
    valueId: null,
    value,
    label,
    valueLabel: '',
    price: 0,
  }));
  const selections = storedSelections(rows, product.options);
  const variant = findVariant(product, selections);
  const input = { product, selections, basePrice: variant?.price ?? product.price };

  // A part's weight is its claim on the remainder below. A part with no value, or one that the cart prices, has none.
  const parts = ordered.flatMap(({ option, label, value, valueLabel, price }, index) => {
    // An option's own price is charged once, however many of its values are ticked.
    const charged = ordered[index - 1]?.option === option ? { ...option, price: undefined } : option;
    return quoteOption(charged, value, input, context).map(({ unpriced, ...quoted }) => {
      const hasFixedPrice = price !== undefined || value === null;
      const weightToday = unpriced ? 1 : Math.max(0, quoted.price ?? 0);
      return {
        row: {
          ...quoted,
          label,
          valueLabel: valueLabel ?? quoted.valueLabel,
          price: value === null ? 0 : (price ?? quoted.price ?? 0),
        },
        weight: hasFixedPrice ? 0 : weightToday,
      };
    });
  });

  // If there is no base price, or less was paid than today's prices add up to, the parts that the cart does not
  // price share the remainder.
  const remainder = paid - sumOf(parts, ({ row, weight }) => (weight > 0 ? 0 : row.price));
  const mustShare = remainder >= 0 && (input.basePrice === 0 || sumOf(parts, ({ row }) => row.price) > paid);
  const shares = allocate(
    Math.max(0, remainder),
    parts.map(({ weight }) => weight),
  );
  const customisations = parts.map(({ row, weight }, index) =>
    mustShare && weight > 0 ? { ...row, price: shares[index] ?? 0 } : row,
  );
  return {
    selections,
    variant,
    customisations,
    basePrice: paid - sumOf(customisations, ({ price }) => price),
  };
}
