import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { linesOf, splitTotal, type LegacyOrder } from '@/domain/imports/legacy/legacy-order';
import { lookup } from '@/domain/shared/lookup';
import { db, json, list, query, type Database } from '../../../client';
import { insertRows, together } from '../../../rows';
import { legacyOrders } from '../../../schema/legacy';
import { orderEvents, orders } from '../../../schema/orders';
import { payments } from '../../../schema/payments';
import { newToken } from '../../../tokens';
import { giveSavedOrders } from '../../accounts/legacy-saved-orders';
import { recordActivity } from '../../customers/activity';
import { upsertPeople } from '../../customers/people';
import type { CartConverter } from './converter';
import { numbersFor } from './order-numbers';
import type { Unread } from './stored-orders';

const ITEMISED = 'Delivery and other charges';

type SavedOrder = LegacyOrder & { orderId: number };

async function addPayments(tx: Database, saved: SavedOrder[], currency: string): Promise<void> {
  const rows = saved
    .filter(({ status, total }) => status === 'shipped' && total > 0)
    .map(({ orderId, total, placedAt }): typeof payments.$inferInsert => ({
      id: randomUUID(),
      orderId,
      method: 'earlier-shop',
      status: 'paid',
      amount: total,
      currency,
      createdAt: new Date(placedAt),
    }));
  if (rows.length > 0) await tx.execute(insertRows(payments, rows));
}

async function addToTimelines(tx: Database, saved: SavedOrder[]): Promise<void> {
  const withEmail = saved.filter(({ email }) => email);
  const personIdOf = await upsertPeople(
    tx,
    withEmail.map(({ email, address }) => ({ email, name: address.name })),
  );
  await recordActivity(
    tx,
    withEmail.map(({ orderId, email, placedAt }) => ({
      event: { type: 'order.imported', orderId, occurredAt: new Date(placedAt) },
      personId: personIdOf(email),
    })),
  );
}

async function addLines(tx: Database, saved: SavedOrder[], converter: CartConverter): Promise<void> {
  const ids = saved.map(({ orderId }) => orderId);
  await converter.writeLines(tx, saved);
  await giveSavedOrders(tx, sql`orders.id = any(${list(ids, 'int')})`);
}

export async function insertOrders(
  tx: Database,
  fresh: LegacyOrder[],
  converter: CartConverter,
  currency: string,
): Promise<void> {
  const numberOf = await numbersFor(tx, fresh);
  const owners = await query<{ email: string; id: number }>(
    tx,
    sql`select email, id from users where email = any(${list(
      fresh.map(({ email }) => email),
      'text',
    )})`,
  );
  const rows = fresh.map((order): typeof orders.$inferInsert => {
    const { id, email, address, status, total, placedAt } = order;
    const { subtotal, discount, delivery } = splitTotal(linesOf(order), total);
    return {
      email,
      address,
      status,
      subtotal,
      discount,
      delivery,
      total,
      currency,
      number: numberOf(id),
      token: newToken(),
      userId: owners.find((owner) => owner.email === email)?.id,
      payment: 'earlier-shop',
      deliveryName: order.lines.ok ? ITEMISED : 'Not itemised',
      holdsStock: false,
      placedAt: new Date(placedAt),
    };
  });
  const added = await query<{ number: string; id: number }>(
    tx,
    sql`${insertRows(orders, rows)} returning number, id`,
  );
  const idOf = lookup(added.map(({ number, id }) => [number, id]));
  const saved = fresh.map((order) => ({ ...order, orderId: idOf(numberOf(order.id)) }));

  await tx.execute(
    together([
      insertRows(
        legacyOrders,
        saved.map(({ orderId, id, cart, lines, paymentType, saved: toSave }) => ({
          orderId,
          legacyId: id,
          cart,
          lines: lines.ok ? lines.value : null,
          paymentType,
          toSave: toSave && lines.ok,
        })),
      ),
      insertRows(
        orderEvents,
        saved.map(({ orderId }) => ({ orderId, summary: 'Brought from the earlier shop' })),
      ),
    ]),
  );
  await addPayments(tx, saved, currency);
  await addLines(tx, saved, converter);
  // This comes last, because a checkout by one of the people that it adds waits until the batch is committed.
  await addToTimelines(tx, saved);
}

/** Gives their lines to orders whose carts an earlier run could not read, and a total to those that it left without one. */
export async function mendOrders(
  tx: Database,
  unread: Unread[],
  batch: LegacyOrder[],
  converter: CartConverter,
  currency: string,
): Promise<void> {
  const mended = unread.flatMap(({ orderId, id, cart, total: earlierTotal }) => {
    const order = batch.find((each) => each.id === id);
    const isSame = order?.cart === cart && (earlierTotal === 0 || earlierTotal === order.total);
    return isSame && order.lines.ok ? { ...order, orderId, earlierTotal } : [];
  });
  if (mended.length === 0) return;
  const rows = mended.map((order) => ({
    ...splitTotal(linesOf(order), order.total),
    id: order.orderId,
    total: order.total,
    lines: linesOf(order),
    saved: order.saved,
  }));
  const given = sql`jsonb_to_recordset(${json(rows)}) as given(id int, subtotal bigint, discount bigint, delivery bigint, total bigint, lines jsonb, saved boolean)`;
  await tx.execute(
    together([
      sql`update orders set (subtotal, discount, delivery, total, delivery_name) = (given.subtotal, given.discount, given.delivery, given.total, ${ITEMISED})
        from ${given} where orders.id = given.id`,
      sql`update legacy_orders set lines = given.lines, to_save = given.saved from ${given} where order_id = given.id`,
      sql`delete from legacy_question_orders using ${given} where order_id = given.id`,
    ]),
  );
  await addPayments(
    tx,
    mended.filter(({ earlierTotal }) => earlierTotal === 0),
    currency,
  );
  await addLines(tx, mended, converter);
}

/** Updates the planner's statistics for the tables that a large import fills. */
export async function refreshOrderStatistics(): Promise<void> {
  await db().execute(
    sql`analyze (skip_locked) orders, people, entities, events, legacy_orders, order_lines, order_choices, legacy_question_orders`,
  );
}
