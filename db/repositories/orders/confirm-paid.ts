import { eq } from 'drizzle-orm';
import { orderRows } from '@/domain/orders/invoices';
import type { Order } from '@/domain/orders/order';
import { newOrderMail, paidMail } from '@/domain/orders/order-mail';
import { addWorkingDays } from '@/domain/shared/dates';
import type { Database } from '../../client';
import { orders } from '../../schema/orders';
import { recordEvents } from '../events/record-events';
import { queueMail } from '../mail/outbox';
import { issueInvoice } from './invoices';

/** Marks an order as paid: sets its made-by date, issues its invoice and queues the confirmation mail. */
export async function confirmPaid(tx: Database, unpaid: Order): Promise<Order> {
  const madeBy =
    unpaid.leadDays === null ? null : addWorkingDays(unpaid.today, unpaid.leadDays, unpaid.closures);
  const order: Order = { ...unpaid, status: 'paid', madeBy };
  await tx.update(orders).set({ status: 'paid', madeBy }).where(eq(orders.id, order.id));
  await recordEvents(tx, [{ type: 'order.paid', orderId: order.id }]);
  if (order.invoices.length === 0) await issueInvoice(tx, order, orderRows(order));
  // Staff record a bank transfer themselves, so the shop needs no mail of it.
  await queueMail(tx, paidMail(order), ...(order.payment === 'bank-transfer' ? [] : [newOrderMail(order)]));
  return order;
}
