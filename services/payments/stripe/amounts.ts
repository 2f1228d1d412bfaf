import { currencyExponent } from '@/domain/shared/money';

/** Where Stripe's decimals are not those of ISO 4217: see https://docs.stripe.com/currencies. */
const EXPONENTS: Record<string, number> = { ISK: 2, UGX: 2, MGA: 0 };

function shift(currency: string): number {
  return (EXPONENTS[currency] ?? currencyExponent(currency)) - currencyExponent(currency);
}

function scale(amount: number, digits: number): number {
  return digits < 0 ? amount / 10 ** -digits : amount * 10 ** digits;
}

/** An amount that Stripe cannot express stays a fraction, which it refuses. Nothing is rounded. */
export function toStripeAmount(amount: number, currency: string): number {
  return scale(amount, shift(currency));
}

export function fromStripeAmount(amount: number, currency: string): number {
  return Math.round(scale(amount, -shift(currency)));
}
