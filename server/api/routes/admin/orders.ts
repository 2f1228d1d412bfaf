import { z } from 'zod';
import { findOrders, listUpdatedOrders } from '@/db/repositories/integrations/api-lists';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import { listOrderEvents } from '@/db/repositories/orders/search-orders';
import { can, type Actor } from '@/domain/access/actor';
import { orderJson, workOrderJson } from '@/domain/integrations/order-json';
import type { Order } from '@/domain/orders/order';
import { orderStatuses } from '@/domain/orders/states';
import { fail, ok, type Result } from '@/domain/shared/result';
import { invoicePdf } from '@/services/orders/invoice-pdf';
import { adminRoute } from '../../admin/admin-route';
import { pageQuery, rowId, rowIdText, toPage, toUpdatedPage, updatedQuery } from '../../admin/pages';
import { fileAnswer } from '../../send-file';
import { eitherOrder, orderHistory, orderPage } from './order-answers';

const tag = 'Orders';
const NO_SUCH_ORDER = fail('not-found', 'There is no such order.');

export const orderParams = z.object({ number: z.string() });

export function orderAsSeenBy(caller: Actor, order: Order): z.input<typeof eitherOrder> {
  return can(caller, 'orders:read') ? orderJson(order) : workOrderJson(order);
}

async function paper(number: string, invoice?: string): Promise<Result<File>> {
  const order = await findAnyOrder(number);
  if (!order) return NO_SUCH_ORDER;
  const made = await invoicePdf(order, invoice);
  return made
    ? ok(new File([new Uint8Array(made.pdf)], `${made.name}.pdf`, { type: 'application/pdf' }))
    : fail('not-found', 'This order has no such invoice or credit note.');
}

export const orderReadRoutes = [
  adminRoute({
    method: 'GET',
    path: '/orders',
    tag,
    summary: 'List orders',
    description:
      'The order that changed longest ago comes first. A payment, a shipment, a refund and a note each count as a change.',
    scope: ['orders:read', 'work:read'],
    query: updatedQuery.extend({
      status: z.enum(orderStatuses).optional(),
      customerId: rowIdText.optional(),
    }),
    answer: orderPage,
    handle: async ({ caller, query }) =>
      ok(
        await toUpdatedPage(await listUpdatedOrders(query), async (ids) =>
          (await findOrders(ids)).map((order) => [order.id, orderAsSeenBy(caller, order)] as const),
        ),
      ),
  }),
  adminRoute({
    method: 'GET',
    path: '/orders/{number}',
    tag,
    summary: 'Read an order',
    scope: ['orders:read', 'work:read'],
    params: orderParams,
    answer: eitherOrder,
    async handle({ caller, params }) {
      const order = await findAnyOrder(params.number);
      return order ? ok(orderAsSeenBy(caller, order)) : NO_SUCH_ORDER;
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/orders/{number}/history',
    tag,
    summary: 'Read an order’s history and notes',
    description:
      'The newest entry comes first. Without orders:read, there are only the entries for the workshop.',
    scope: ['orders:read', 'work:read'],
    params: orderParams,
    query: pageQuery(rowId),
    answer: orderHistory,
    async handle({ caller, params, query: { cursor = Infinity, limit } }) {
      const order = await findAnyOrder(params.number);
      if (!order) return NO_SUCH_ORDER;
      const events = await listOrderEvents(order.id, can(caller, 'orders:read') ? 'orders' : 'work');
      const entries = events
        .filter(({ id }) => id < cursor)
        .map((event) => ({ ...event, createdAt: event.createdAt.toISOString() }));
      return ok(toPage(entries, limit, ({ id }) => id));
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/orders/{number}/invoice.pdf',
    tag,
    summary: 'Download an order’s invoice',
    description: 'It is a pro forma until the order is paid.',
    scope: 'orders:read',
    params: orderParams,
    answer: fileAnswer('application/pdf'),
    handle: ({ params }) => paper(params.number),
  }),
  adminRoute({
    method: 'GET',
    path: '/orders/{number}/invoices/{invoice}',
    tag,
    summary: 'Download an invoice or a credit note by its number',
    scope: 'orders:read',
    params: orderParams.extend({ invoice: z.string() }),
    answer: fileAnswer('application/pdf'),
    handle: ({ params }) => paper(params.number, params.invoice),
  }),
];
