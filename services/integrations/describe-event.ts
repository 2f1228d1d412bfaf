import { db } from '@/db/client';
import { findCustomer } from '@/db/repositories/customers/find-customers';
import { findAnyTicket } from '@/db/repositories/help-desk/find-tickets';
import type { PublishedEvent } from '@/db/repositories/integrations/delivery-queue';
import { describeEventProduct, describeEventStock } from '@/db/repositories/integrations/event-subjects';
import { loadOrder } from '@/db/repositories/orders/load-orders';
import { orderSummary } from '@/domain/orders/order';
import { pick } from '@/domain/shared/pick';

async function describeOrder(id: number, partId?: string): Promise<object> {
  const order = await loadOrder(db(), id);
  const parts = [
    ...order.payments.map((payment) =>
      pick(payment, ['id', 'method', 'status', 'amount', 'currency', 'dispute']),
    ),
    ...order.refunds.map((refund) => pick(refund, ['id', 'paymentId', 'status', 'amount', 'reason'])),
    ...order.shipments,
  ];
  const changed = parts.find((part) => String(part.id) === partId);
  return { ...orderSummary(order), ...pick(order, ['email', 'address']), changed };
}

async function describeTicket(id: number, partId?: string): Promise<object> {
  const ticket = await findAnyTicket(id);
  const changed = ticket?.messages.find((message) => String(message.id) === partId);
  return { number: id, ...(ticket && pick(ticket, ['subject', 'status'])), changed };
}

async function describeCustomer(id: number): Promise<object> {
  const customer = await findCustomer(id);
  return customer ? pick(customer, ['id', 'kind', 'name', 'email']) : { id };
}

/** The `data` of an event: its subject as it is now. */
export async function describeEvent(event: PublishedEvent): Promise<object> {
  if ('orderId' in event) return describeOrder(event.orderId, event.partId);
  if ('ticketId' in event) return describeTicket(event.ticketId, event.partId);
  if ('customerId' in event) return describeCustomer(event.customerId);
  if ('variantId' in event) return describeEventStock(event.variantId);
  return { id: event.productId, ...(await describeEventProduct(event.productId)) };
}
