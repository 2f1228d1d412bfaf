import type { ShopEvent } from '../events/event';
import { same } from '../shared/same';
import type { Order } from './order';
import type { PaymentStatus, RefundStatus } from './payment';
import type { OrderStatus } from './states';

type OrderEvent = Extract<ShopEvent, { orderId: number }>;
type Type = OrderEvent['type'];
type Compared = Pick<Order, 'id' | 'status' | 'revision' | 'payments' | 'refunds' | 'shipments'>;

/** `confirmPaid` records `order.paid` itself, since a free order is paid as it is placed. */
const orderMoves: Partial<Record<OrderStatus, Type>> = {
  'awaiting-payment': 'order.reopened',
  'in-production': 'order.in_production',
  shipped: 'order.shipped',
  cancelled: 'order.cancelled',
  expired: 'order.expired',
  refunded: 'order.refunded',
};

const paymentMoves: Partial<Record<PaymentStatus, Type>> = {
  paid: 'payment.succeeded',
  failed: 'payment.failed',
  expired: 'payment.failed',
};

const refundMoves: Partial<Record<RefundStatus, Type>> = {
  succeeded: 'refund.succeeded',
  failed: 'refund.failed',
};

function comparePart<Part extends { id: string | number }>(
  before: Part[],
  after: Part[],
  compare: (part: Part, old?: Part) => (Type | false | undefined)[],
): Omit<OrderEvent, 'orderId'>[] {
  return after.flatMap((part) => {
    const old = before.find(({ id }) => id === part.id);
    return compare(part, old).flatMap((type) => (type ? { type, partId: String(part.id) } : []));
  });
}

/** The events that one change to an order amounts to. */
export function orderEventsBetween(before: Compared, after: Compared): ShopEvent[] {
  const happened = [
    ...comparePart(before.payments, after.payments, ({ status, dispute }, old) => [
      status !== old?.status && paymentMoves[status],
      !same(dispute, old?.dispute) && 'payment.disputed',
    ]),
    ...comparePart(before.refunds, after.refunds, ({ status }, old) => [
      !old && 'refund.created',
      status !== old?.status && refundMoves[status],
    ]),
    ...comparePart(before.shipments, after.shipments, (shipment, old) => [
      old ? !same(shipment, old) && 'shipment.updated' : 'shipment.created',
    ]),
  ];
  const move = after.status !== before.status && orderMoves[after.status];
  if (move) happened.push({ type: move });
  if (after.revision !== before.revision) happened.push({ type: 'order.updated' });
  return happened.map((event) => ({ ...event, orderId: after.id }));
}
