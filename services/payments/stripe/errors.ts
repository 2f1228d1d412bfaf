import Stripe from 'stripe';

/** Stripe understood the request and will never do it. Anything else may work another time. */
export function isRefusal(error: unknown): error is Stripe.errors.StripeError {
  return (
    error instanceof Stripe.errors.StripeInvalidRequestError || error instanceof Stripe.errors.StripeCardError
  );
}

/** Pass this to `catch` where a refusal by Stripe can be ignored. */
export function ignoreRefusal(error: unknown): undefined {
  if (!isRefusal(error)) throw error;
  return undefined;
}

/** Stripe refused the key itself. Only the owner can mend that, and the message says how. */
export class KeyRefused extends Error {}
