import type { Review } from '../basket/review';

export interface Totals {
  subtotal: number;
  delivery: number;
  total: number;
}

export interface DeliveryMethod {
  key: string;
  name: string;
  price: number;
}

/** Prices include tax, so the total is the goods and their delivery. */
export function calculateTotals({ subtotal }: Review, method: DeliveryMethod): Totals {
  return { subtotal, delivery: method.price, total: subtotal + method.price };
}
