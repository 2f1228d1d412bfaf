import { and, eq, sql, type SQL } from 'drizzle-orm';
import { lapsedMail, reminderMail } from '@/domain/orders/unpaid-mail';
import { daysUntilReminder, lastDayToPay } from '@/domain/orders/unpaid-transfer';
import { dateIn } from '@/domain/shared/dates';
import { db } from '../../client';
import { orders } from '../../schema/orders';
import { queueMail } from '../mail/outbox';
import { getShop } from '../settings/settings';
import { changeOrder, addToHistory, type OrderChange } from './change-order';
import { releaseOrder } from './close-order';
import { howPaid } from './payment-timing';

/** An order that has had any money, an invoice or a flag is left to staff. So is one from an earlier shop. */
const isWhollyUnpaid = sql`orders.status = 'awaiting-payment' and ${howPaid} = 'in-advance' and orders.attention = ''
  and not exists (select from payments where order_id = orders.id and payments.status in ('open', 'processing', 'paid'))
  and not exists (select from invoices where order_id = orders.id)
  and not exists (select from legacy_orders where order_id = orders.id)`;

async function changeEachUnpaid(isDue: SQL, change: OrderChange): Promise<void> {
  const matches = and(isWhollyUnpaid, isDue);
  for (const { id } of await db().select({ id: orders.id }).from(orders).where(matches))
    await changeOrder(eq(orders.id, id), async (tx, order) => {
      // A payment may have been recorded since the list was read.
      const stillMatches = await tx.$count(orders, and(eq(orders.id, id), matches));
      return stillMatches ? change(tx, order) : undefined;
    });
}

/**
 * The job that reminds buyers of orders that are to be paid in advance, as by bank transfer,
 * and later lets those orders lapse and frees their stock.
 */
export async function chaseUnpaidTransfers(): Promise<void> {
  const { daysToPay, timeZone } = await getShop();
  if (daysToPay === null) return;
  const today = dateIn(timeZone, new Date());

  await changeEachUnpaid(sql`orders.pay_by < ${today}::date`, async (tx, order) => {
    await releaseOrder(tx, order);
    await addToHistory(tx, order, 'Lapsed, since no payment arrived');
    await queueMail(tx, lapsedMail({ ...order, status: 'expired' }));
    return undefined;
  });

  const age = sql`${today}::date - (orders.placed_at at time zone ${timeZone})::date`;
  const payBy = lastDayToPay(today, daysToPay);
  await changeEachUnpaid(
    sql`orders.pay_by is null and ${age} >= ${daysUntilReminder(daysToPay)}`,
    async (tx, order) => {
      await tx.update(orders).set({ payBy }).where(eq(orders.id, order.id));
      await addToHistory(tx, order, 'Reminded the shopper to pay');
      await queueMail(tx, reminderMail(order, payBy));
      return undefined;
    },
  );
}
