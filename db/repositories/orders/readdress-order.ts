import { eq, sql } from 'drizzle-orm';
import type { BuyerDetails } from '@/domain/orders/forms';
import { isErased, type Order } from '@/domain/orders/order';
import { newLinkMail } from '@/domain/orders/order-mail';
import { fail, type Result } from '@/domain/shared/result';
import { only, type Database } from '../../client';
import { orders } from '../../schema/orders';
import { newToken } from '../../tokens';
import { moveOrderActivity } from '../customers/activity';
import { upsertBuyer, type Person } from '../customers/people';
import { queueMail } from '../mail/outbox';
import { changeAsStaff, addToHistory, type Staff } from './change-order';
import { discardOrderMail } from './discard-mail';
import { loadOrder } from './load-orders';

/** True when the order's user placed it themselves. Otherwise it joined their account only because of its e-mail address. */
const cameFromOwnBasket = sql`exists (select from baskets where baskets.id = orders.basket_id and baskets.user_id = orders.user_id)`;

/** The old address may be a stranger's, so it loses the order, its link, and any mail about it that has not gone yet. */
async function moveToEmail(tx: Database, orderId: number, { email, name }: Person): Promise<void> {
  const moved = await tx
    .update(orders)
    .set({
      email,
      token: newToken(),
      userId: sql`case when ${cameFromOwnBasket} then user_id else (select id from users where email = ${email}) end`,
    })
    .where(eq(orders.id, orderId))
    .returning({ userId: orders.userId });
  await moveOrderActivity(tx, orderId, await upsertBuyer(tx, { ...only(moved), email, name }));
  await discardOrderMail(tx, eq(orders.id, orderId), 'shopper');
  await queueMail(tx, newLinkMail(await loadOrder(tx, orderId)));
}

/** Corrects who an order is for and where it goes. Its tax and delivery stay, so its country must too. Issued invoices do not change. */
export function readdressOrder(
  staff: Staff,
  { email, phone = '', address, company = '', vatNumber = '', billingAddress }: BuyerDetails,
): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    if (isErased(order)) return fail('conflict', 'This order’s customer has had their data erased.');
    if (address.country !== order.address.country)
      return fail(
        'invalid',
        'Another country would change the tax and delivery. Cancel it, and order again.',
        'address.country',
      );
    if (order.reverseCharge && vatNumber !== order.vatNumber)
      return fail(
        'invalid',
        'It was sold without VAT to the holder of this number. To sell to someone else, cancel it and order again.',
        'vatNumber',
      );
    await tx
      .update(orders)
      .set({ phone, address, company, vatNumber, billingAddress: billingAddress ?? null })
      .where(eq(orders.id, order.id));
    const moves = email !== order.email;
    if (moves) await moveToEmail(tx, order.id, { email, name: address.name });
    const summary = moves
      ? 'Corrected the e-mail address, and sent it a new link'
      : 'Corrected the address or contact details';
    await addToHistory(tx, order, summary, staff);
    return undefined;
  });
}
