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

function placeOf({ option, value }: Matched): number {
  return option.values.findIndex(({ key }) => key === value);
}

/**
 * Splits what was paid between a line's parts, so that ordering it again can say what has changed. A part costs what
 * the cart says, or else what it does today, and the base is the rest. The parts always add up to what was paid.
 */
export function priceLine(product: Product, matched: Matched[], paid: number, context: Context): PricedLine {
  const ordered = matched.toSorted(
    (a, b) =>
      product.options.indexOf(a.option) - product.options.indexOf(b.option) || placeOf(a) - placeOf(b),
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

  const parts = ordered.flatMap(({ option, label, value, valueLabel, price }, index) => {
    // An option's own price is charged once, however many of its values are ticked.
    const charged = ordered[index - 1]?.option === option ? { ...option, price: undefined } : option;
    return quoteOption(charged, value, input, context).map(({ unpriced, ...quoted }) => ({
      row: {
        ...quoted,
        label,
        valueLabel: valueLabel ?? quoted.valueLabel,
        price: value === null ? 0 : (price ?? quoted.price ?? 0),
      },
      weight: price !== undefined || value === null ? 0 : unpriced ? 1 : Math.max(0, quoted.price ?? 0),
    }));
  });

  // With no base price, or too little paid for today's, the parts that the cart does not price share what is left.
  const left = paid - sumOf(parts, ({ row, weight }) => (weight > 0 ? 0 : row.price));
  const mustShare = left >= 0 && (input.basePrice === 0 || sumOf(parts, ({ row }) => row.price) > paid);
  const shares = allocate(
    Math.max(0, left),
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
