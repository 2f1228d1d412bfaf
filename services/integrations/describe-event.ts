import { findAnyTicket } from '@/db/repositories/help-desk/find-tickets';
import { findCustomerDetails } from '@/db/repositories/integrations/api-lists';
import type { PublishedEvent } from '@/db/repositories/integrations/delivery-queue';
import { describeEventProduct, describeEventStock } from '@/db/repositories/integrations/event-subjects';
import { getOrderById } from '@/db/repositories/orders/find-order';
import { orderJson } from '@/domain/integrations/order-json';
import { ticketJson } from '@/domain/integrations/ticket-json';

async function describeOrder(id: number, partId?: string): Promise<object> {
  const order = orderJson(await getOrderById(id));
  const parts = [...order.payments, ...order.refunds, ...order.shipments];
  return { ...order, changed: parts.find((part) => String(part.id) === partId) };
}

async function describeTicket(id: number, partId?: string): Promise<object> {
  const found = await findAnyTicket(id);
  if (!found) return { number: id };
  const ticket = ticketJson(found);
  return { ...ticket, changed: ticket.messages.find((message) => String(message.id) === partId) };
}

async function describeCustomer(id: number): Promise<object> {
  const [customer = { id }] = await findCustomerDetails([id]);
  return customer;
}

/** The `data` of an event: its subject as it is now. */
export async function describeEvent(event: PublishedEvent): Promise<object> {
  if ('orderId' in event) return describeOrder(event.orderId, event.partId);
  if ('ticketId' in event) return describeTicket(event.ticketId, event.partId);
  if ('customerId' in event) return describeCustomer(event.customerId);
  if ('variantId' in event) return describeEventStock(event.variantId);
  return { id: event.productId, ...(await describeEventProduct(event.productId)) };
}
