import { sql } from 'drizzle-orm';
import { BANK_TRANSFER } from '@/domain/orders/payment-terms';

/** For a row of `orders`, what `paymentTermsOf` gives as `paid`. */
export const howPaid = sql.raw(`coalesce(orders.payment_terms ->> 'paid',
  case when orders.payment = '${BANK_TRANSFER}' then 'in-advance' else 'online' end)`);
