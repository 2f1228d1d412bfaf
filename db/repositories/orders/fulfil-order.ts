import { and, eq } from 'drizzle-orm';
import { asBuyerSaw } from '@/domain/orders/as-buyer-saw';
import type { Tracking } from '@/domain/orders/commands';
import { creditUnsent } from '@/domain/orders/credit-lines';
import { checkNotHeld } from '@/domain/orders/dispute';
import { invoicedTotal } from '@/domain/orders/invoices';
import { canStartUnpaid, lineName, unsent, type Order, type Shipment } from '@/domain/orders/order';
import { dispatchMail, endedMail } from '@/domain/orders/order-mail';
import { formatMoney, sumOf } from '@/domain/shared/money';
import { message } from '@/domain/shared/phrase';
import { fail, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { only } from '../../client';
import { orders, shipmentLines, shipments } from '../../schema/orders';
import { queueMail } from '../mail/outbox';
import { changeAsStaff, moveTo, addToHistory, type Staff } from './change-order';
import { startUnpaid } from './confirm-paid';
import { issueInvoice } from './invoices';
import { loadOrder } from './load-orders';
import { restockUnsent } from './stock';

export function startProduction(staff: Staff): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const refusal =
      checkNotHeld(order) ??
      (await (canStartUnpaid(order) ? startUnpaid(tx, order) : moveTo(tx, order, 'in-production')));
    if (refusal) return refusal;
    await addToHistory(tx, order, 'Started production', staff, 'work');
    return undefined;
  });
}

/** Records one parcel, with all that is left of the order or part of it, and tells the shopper. */
export function shipOrder(staff: Staff, parcel: Omit<Shipment, 'id' | 'sentOn'>): Promise<Result<Order>> {
  const { quantities, carrier, tracking, trackingUrl } = parcel;
  return changeAsStaff(staff, async (tx, order) => {
    const packed = order.lines
      .map((line) => ({ line, quantity: quantities[line.id] ?? 0 }))
      .filter(({ quantity }) => quantity > 0);
    if (packed.length === 0) return fail('invalid', 'Put at least one thing in the parcel.');
    const excess = packed.find(({ line, quantity }) => quantity > unsent(order, line))?.line;
    if (excess)
      return fail('invalid', `Only ${unsent(order, excess)} left to send.`, `quantities.${excess.id}`);

    const isLast =
      sumOf(packed, ({ quantity }) => quantity) === sumOf(order.lines, (line) => unsent(order, line));
    const refusal = checkNotHeld(order) ?? (await moveTo(tx, order, isLast ? 'shipped' : 'part-shipped'));
    if (refusal) return refusal;
    const { id } = only(
      await tx.insert(shipments).values({ orderId: order.id, carrier, tracking, trackingUrl }).returning(),
    );
    await tx
      .insert(shipmentLines)
      .values(packed.map(({ line, quantity }) => ({ shipmentId: id, lineId: line.id, quantity })));
    const contents = packed
      .map(({ line, quantity }) => `${quantity} × ${inEnglish(lineName(order, line))}`)
      .join(', ');
    await addToHistory(
      tx,
      order,
      `${order.deliveryKind === 'collection' ? 'Ready to collect:' : 'Shipped'} ${contents}`,
      staff,
      'work',
    );
    await queueMail(tx, dispatchMail(await loadOrder(tx, order.id), parcel));
    return undefined;
  });
}

/**
 * Ends a part-shipped order whose remainder will never be sent. `credit` is taken off what it was invoiced.
 * Refunding that money is a separate step.
 */
export function finishOrder(staff: Staff, restock: boolean, credit = 0): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    if (order.status !== 'part-shipped')
      return fail('conflict', 'Only a part-shipped order can be ended early.');
    const invoiced = invoicedTotal(order.invoices);
    if (credit > invoiced)
      return fail('invalid', `At most ${formatMoney(invoiced, order)} can come off.`, 'credit');
    await moveTo(tx, order, 'shipped');
    const rest = asBuyerSaw(order)
      .lines.filter((line) => unsent(order, line) > 0)
      .map((line) => `${unsent(order, line)} × ${line.name}`);
    if (credit > 0)
      await issueInvoice(
        tx,
        order,
        creditUnsent(order, credit, message('invoice.notSent', { items: rest.join(', ') })),
      );
    if (restock) await restockUnsent(tx, order);
    await addToHistory(
      tx,
      order,
      `The rest will not be sent${restock ? ', and is restocked' : ''}${credit > 0 ? `. Credited ${formatMoney(credit, order)}` : ''}`,
      staff,
    );
    await queueMail(tx, endedMail(await loadOrder(tx, order.id)));
    return undefined;
  });
}

export function changeTracking(
  staff: Staff,
  shipmentId: number,
  { carrier, tracking, trackingUrl }: Tracking,
): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    await tx
      .update(shipments)
      .set({ carrier, tracking, trackingUrl })
      .where(and(eq(shipments.id, shipmentId), eq(shipments.orderId, order.id)));
    await addToHistory(tx, order, `Changed a parcel’s tracking to ${tracking || 'none'}`, staff, 'work');
    return undefined;
  });
}

export function addNote(staff: Staff, note: string, forWorkshop = false): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    await addToHistory(tx, order, `Note: ${note}`, staff, forWorkshop ? 'work' : 'orders');
    return undefined;
  });
}

export function clearAttention(staff: Staff): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    await tx.update(orders).set({ attention: '' }).where(eq(orders.id, order.id));
    await addToHistory(tx, order, 'Marked as dealt with', staff);
    return undefined;
  });
}
