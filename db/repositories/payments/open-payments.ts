import { randomUUID } from 'node:crypto';
import { and, eq, min, sql, type SQL } from 'drizzle-orm';
import { ledgerOf } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { isUnderWay, type Payment, type PaymentMethod } from '@/domain/orders/payment';
import { isUuid } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { fail, type Result } from '@/domain/shared/result';
import { db, list, only } from '../../client';
import { orders } from '../../schema/orders';
import { payments } from '../../schema/payments';
import { changeOrder, addToHistory } from '../orders/change-order';
import { loadOrders } from '../orders/load-orders';

/** Opens a card payment for what is left to pay, unless one is under way. */
export function openPayment({ id }: Order, method: PaymentMethod): Promise<Result<Order>> {
  return changeOrder(eq(orders.id, id), async (tx, order) => {
    if (order.payments.some(isUnderWay)) return undefined;
    const { balance } = ledgerOf(order);
    if (balance <= 0) return fail('conflict', message('paymentProblem.thereIsNothingToPay'));
    await tx.insert(payments).values({
      id: randomUUID(),
      orderId: id,
      method,
      status: 'open',
      amount: balance,
      currency: order.currency,
    });
    await addToHistory(tx, order, 'Card payment started');
    return undefined;
  });
}

export async function savePaymentPage(
  paymentId: string,
  started: Pick<Payment, 'reference' | 'url'>,
): Promise<void> {
  await db().update(payments).set(started).where(eq(payments.id, paymentId));
}

/** Keeps the reason that a payment could not start in the order's history, which only staff see. */
export function recordRefusal(order: Order, summary: string): Promise<void> {
  return addToHistory(db(), order, summary);
}

export interface OrderPayment {
  order: Order;
  payment: Payment;
}

async function findPayments(which: SQL): Promise<OrderPayment[]> {
  const ids = (await db().select({ id: payments.id }).from(payments).where(which)).map(({ id }) => id);
  const found = await loadOrders(
    db(),
    sql`where orders.id in (select order_id from payments where ${which})`,
  );
  return found.flatMap((order) =>
    order.payments.filter(({ id }) => ids.includes(id)).map((payment) => ({ order, payment })),
  );
}

export async function findPayment(id: unknown): Promise<OrderPayment | undefined> {
  return isUuid(id) ? (await findPayments(sql`payments.id = ${id}`))[0] : undefined;
}

export async function findPaymentByCharge(chargeReference: string): Promise<OrderPayment | undefined> {
  return (await findPayments(sql`charge_reference = ${chargeReference}`))[0];
}

export async function findPaymentsByCharges(chargeReferences: string[]): Promise<OrderPayment[]> {
  if (chargeReferences.length === 0) return [];
  return findPayments(sql`charge_reference = any(${list(chargeReferences, 'text')})`);
}

/** When the shop's first successful payment by this method was started. */
export async function findFirstPaidAt(method: PaymentMethod): Promise<Date | null> {
  const rows = await db()
    .select({ first: min(payments.createdAt) })
    .from(payments)
    .where(and(eq(payments.method, method), eq(payments.status, 'paid')));
  return only(rows).first;
}

/** Payments whose webhook is overdue, or that have a pending refund. */
export function listUnsettled(): Promise<OrderPayment[]> {
  return findPayments(sql`payments.id in (
    select id from payments where status in ('open', 'processing') and created_at < now() - interval '2 minutes'
    union all select payment_id from refunds where status = 'pending')`);
}

export async function hasUnsettled(method: PaymentMethod): Promise<boolean> {
  const waiting = sql`method = ${method} and (status in ('open', 'processing') or id in (select payment_id from refunds where status = 'pending'))`;
  return (await db().$count(payments, waiting)) > 0;
}
