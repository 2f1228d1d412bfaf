import type { Basket } from '@/domain/basket/basket';
import { reviewBasket, type Review } from '@/domain/basket/review';
import { calculateTotals, type DeliveryMethod, type Totals } from '@/domain/orders/totals';
import { fail, ok, type Result } from '@/domain/result';
import { db, type Database } from '../../client';
import { digest } from '../../tokens';
import { listDeliveryMethods } from '../shop/settings';

/** What a basket would cost if it were ordered now. */
export interface Quote {
  review: Review;
  method: DeliveryMethod;
  totals: Totals;
  /** Changes whenever what would be made changes, even if the total does not. */
  fingerprint: string;
}

export async function quoteBasket(
  basket: Basket,
  methodKey?: string,
  database: Database = db(),
): Promise<Result<Quote>> {
  const methods = await listDeliveryMethods(database);
  const method = methods.find(({ key }) => !methodKey || key === methodKey);
  if (!method)
    return fail(
      'invalid',
      `Delivery must be one of: ${methods.map(({ key }) => key).join(', ')}.`,
      'shippingMethod',
    );

  const review = reviewBasket(basket);
  const fingerprint = digest(
    JSON.stringify(review.lines.map(({ line, today }) => [line.productId, line.quantity, today.selections])),
  );
  return ok({ review, method, totals: calculateTotals(review, method), fingerprint });
}
