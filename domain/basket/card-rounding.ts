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
