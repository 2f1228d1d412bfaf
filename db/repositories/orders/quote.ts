import type { Basket } from '@/domain/basket/basket';
import { reviewBasket, type Review } from '@/domain/basket/review';
import { calculateTotals, type DeliveryMethod, type Totals } from '@/domain/orders/totals';
import { digest } from '../../tokens';

/** What a basket would cost if it were ordered now. */
export interface Quote {
  review: Review;
  method: DeliveryMethod;
  totals: Totals;
  /** Changes whenever what would be made changes, even if the total does not. */
  fingerprint: string;
}

export function quoteBasket(basket: Basket, method: DeliveryMethod): Quote {
  const review = reviewBasket(basket);
  const fingerprint = digest(
    JSON.stringify(review.lines.map(({ line, today }) => [line.productId, line.quantity, today.selections])),
  );
  return { review, method, totals: calculateTotals(review, method), fingerprint };
}
