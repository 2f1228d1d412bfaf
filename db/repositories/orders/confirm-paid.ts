import { eq } from 'drizzle-orm';
import { orderRows } from '@/domain/orders/invoices';
import type { Order } from '@/domain/orders/order';
import { newOrderMail, paidMail } from '@/domain/orders/order-mail';
import { isManual } from '@/domain/orders/payment-terms';
import { addWorkingDays } from '@/domain/shared/dates';
import type { Database } from '../../client';
import { orders } from '../../schema/orders';
import { recordEvents } from '../events/record-events';
import { queueMail } from '../mail/outbox';
import { issueInvoice } from './invoices';

function madeByFromToday({ leadDays, today, closures }: Order): string | null {
  return leadDays === null ? null : addWorkingDays(today, leadDays, closures);
}

/** Starts an order that is paid for on handover. Its invoice is issued now, which is what keeps its balance owing. */
export async function startUnpaid(tx: Database, unpaid: Order): Promise<undefined> {
  const started = { status: 'in-production', madeBy: madeByFromToday(unpaid) } as const;
  await tx.update(orders).set(started).where(eq(orders.id, unpaid.id));
  if (unpaid.invoices.length === 0) await issueInvoice(tx, { ...unpaid, ...started }, orderRows(unpaid));
}

/** Marks an order as paid: sets its made-by date, issues its invoice and queues the confirmation mail. */
export async function confirmPaid(tx: Database, unpaid: Order): Promise<Order> {
  const madeBy = madeByFromToday(unpaid);
  const order: Order = { ...unpaid, status: 'paid', madeBy };
  await tx.update(orders).set({ status: 'paid', madeBy }).where(eq(orders.id, order.id));
  await recordEvents(tx, [{ type: 'order.paid', orderId: order.id }]);
  if (order.invoices.length === 0) await issueInvoice(tx, order, orderRows(order));
  // Staff record a manual payment themselves, so the shop needs no mail of it.
  await queueMail(tx, paidMail(order), ...(isManual(order) ? [] : [newOrderMail(order)]));
  return order;
}
