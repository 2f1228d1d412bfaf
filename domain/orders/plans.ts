import { sumOf } from '../shared/money';
import { fail, ok, type Result } from '../shared/result';
import { same } from '../shared/same';
import type { OrderCommand, Tracking } from './commands';
import { stillDue } from './credit-lines';
import type { BuyerDetails } from './forms';
import type { Order } from './order';

// A form in /admin is filled in from the order. These fill in a command in the same way, for a caller that gives only a part.

export type LineCounts = { id: string; quantity: number }[];

function quantitiesOf(order: Order, lines: LineCounts): Result<Record<string, number>> {
  const unknown = lines.findIndex(({ id }) => !order.lines.some((line) => line.id === id));
  if (unknown >= 0) return fail('invalid', 'This order has no such line.', `lines.${unknown}.id`);
  const total = (id: string): number => sumOf(lines, (line) => (line.id === id ? line.quantity : 0));
  return ok(Object.fromEntries(lines.map(({ id }) => [id, total(id)])));
}

/** Without `lines`, the parcel has all that has been neither sent nor refunded. */
export function planShipment(
  order: Order,
  { lines, ...tracking }: Tracking & { lines?: LineCounts },
): Result<OrderCommand> {
  const rest = order.lines.map((line) => ({ id: line.id, quantity: stillDue(order, line) }));
  if (!lines && rest.every(({ quantity }) => quantity === 0))
    return fail('conflict', 'Nothing is left to send.');
  const quantities = quantitiesOf(order, lines ?? rest);
  return quantities.ok ? ok({ command: 'ship', quantities: quantities.value, ...tracking }) : quantities;
}

export function planTracking(
  order: Order,
  shipmentId: number,
  changes: Partial<Tracking>,
): Result<OrderCommand> {
  const shipment = order.shipments.find(({ id }) => id === shipmentId);
  if (!shipment) return fail('not-found', 'This order has no such shipment.');
  const { carrier, tracking, trackingUrl } = { ...shipment, ...changes };
  return ok({ command: 'track', shipmentId, carrier, tracking, trackingUrl });
}

interface RefundRequest {
  amount?: number;
  lines?: LineCounts;
  withDelivery: boolean;
  reason: string;
}

export function planRefund(
  order: Order,
  { amount, lines, withDelivery, reason }: RefundRequest,
): Result<OrderCommand> {
  const isItemised = lines !== undefined || withDelivery;
  if (isItemised === (amount !== undefined))
    return fail('invalid', 'Give either an amount or lines.', 'amount');
  if (amount !== undefined) return ok({ command: 'refund', amount, reason });
  const quantities = quantitiesOf(order, lines ?? []);
  return quantities.ok
    ? ok({ command: 'refund-lines', quantities: quantities.value, withDelivery, reason })
    : quantities;
}

type BuyerChanges = Partial<Omit<BuyerDetails, 'billingAddress'>> & {
  billingAddress?: Order['billingAddress'];
};

/** Keeps whatever is not named. It gives no command if nothing would change. */
export function planReaddress(order: Order, changes: BuyerChanges): Result<OrderCommand | undefined> {
  const { email, phone, address, company, vatNumber, billingAddress } = order;
  const before = { email, phone, address, company, vatNumber, billingAddress };
  const after = { ...before, ...changes };
  return ok(
    same(before, after)
      ? undefined
      : { command: 'readdress', ...after, billingAddress: after.billingAddress ?? undefined },
  );
}
