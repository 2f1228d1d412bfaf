import { sumOf } from '../shared/money';
import { calculateTotals, type Breakdown } from '../tax/totals';

// Stripe cannot take every amount in every currency: see https://docs.stripe.com/currencies. The shop rounds the total
// itself, by a small discount, so that the checkout, the card and the invoice all have the same sum.

const STEPS: Partial<Record<string, number>> = { BHD: 10, JOD: 10, KWD: 10, OMR: 10, TND: 10, MGA: 100 };

/** What Stripe charges or refunds must be a multiple of this many minor units. */
export function cardStep(currency: string): number {
  return STEPS[currency] ?? 1;
}

/**
 * The smallest further discount, up to `most`, that makes a total a multiple of `step`. It is zero if there is none.
 * Each is tried in turn because tax is rounded too, so one unit off the price is not always one unit off the total.
 */
export function roundingDiscount(
  step: number,
  most: number,
  totalWith: (discount: number) => number,
): number {
  if (step === 1) return 0;
  for (let discount = 0; discount <= Math.min(most, 10 * step); discount++)
    if (totalWith(discount) % step === 0) return discount;
  return 0;
}

/** A bill's totals, with its discount raised until the total is a multiple of `step`. */
export function roundedTotals(bill: Parameters<typeof calculateTotals>[0], step: number): Breakdown {
  const totalsWith = (rounding: number): Breakdown =>
    calculateTotals({ ...bill, discount: bill.discount + rounding });
  const undiscounted = sumOf(bill.lines, ({ amount }) => amount) - bill.discount;
  return totalsWith(roundingDiscount(step, undiscounted, (rounding) => totalsWith(rounding).total));
}
