import { sql, type SQL } from 'drizzle-orm';

/** Someone whose data the shop holds: a user, or a guest who is known only by an e-mail address. */
export interface DataSubject {
  email: string;
  userId?: number;
}

export function personIdOfEmail(email: string): SQL {
  return sql`(select entity_id from people where email = ${email})`;
}

/** An order belongs to its user. A guest's order belongs to the customer with that e-mail address. */
export function isOrderOf({ email, userId = 0 }: DataSubject): SQL {
  return sql`(orders.user_id = ${userId} or (orders.user_id is null and orders.email = ${email}))`;
}

export function isBasketOf({ userId = 0 }: DataSubject): SQL {
  return sql`(baskets.user_id = ${userId})`;
}

/** The uploads on the lines of the `baskets` and the `orders` that match. */
export function uploadIdsOn(baskets: SQL, orders: SQL): SQL {
  return sql`(select upload_id from basket_choices join basket_lines line on line.id = line_id
      join baskets on baskets.id = line.basket_id where upload_id is not null and ${baskets}
    union all select upload_id from order_choices join order_lines line on line.id = line_id
      join orders on orders.id = line.order_id where upload_id is not null and ${orders})`;
}

/** Whether a row of `uploads` is one that they sent, or have on any line. */
export function isUploadOf(subject: DataSubject): SQL {
  return sql`(uploads.basket_id in (select id from baskets where ${isBasketOf(subject)})
    or uploads.id in ${uploadIdsOn(isBasketOf(subject), isOrderOf(subject))})`;
}
