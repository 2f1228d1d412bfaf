import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { linesOf, splitTotal, type LegacyOrder, type Tally } from '@/domain/imports/legacy/legacy-order';
import { isOrderNumber } from '@/domain/orders/order';
import { lookup } from '@/domain/shared/lookup';
import { ok, type Result } from '@/domain/shared/result';
import { db, json, list, only, query, type Database } from '../../../client';
import { insertRows, together } from '../../../rows';
import { legacyOrders } from '../../../schema/legacy';
import { orderEvents, orders } from '../../../schema/orders';
import { payments } from '../../../schema/payments';
import { digest, newToken } from '../../../tokens';
import { dryRun, transact } from '../../../transaction';
import { giveSavedOrders } from '../../accounts/legacy-saved-orders';
import { recordActivity } from '../../customers/activity';
import { upsertPeople } from '../../customers/people';
import { lockCatalogue } from '../../products/lock-catalogue';
import type { Converter } from './converter';
import { withStoredIds } from './stored-ids';

/** Beyond this, the shop's own numbers will never reach an old one. */
const HIGHEST_NUMBER = 999_999_999;

const ITEMISED = 'Delivery and other charges';

type SavedOrder = LegacyOrder & { orderId: number };
type Unread = Pick<SavedOrder, 'orderId' | 'id' | 'cart' | 'total'>;

export interface SavedBatch {
  created: number;
  needsReview: number;
  /** The batch's orders as the shop now has them. */
  stored: Tally;
}

/** Moves the shop's numbering past the old shop's, so that no new order can want an old number. */
export async function skipNumbersTo(highest: number): Promise<void> {
  await db().execute(
    sql`select setval('order_numbers', ${highest}) from order_numbers where last_value <= ${highest}`,
  );
}

export function numberReserved(id: string): number {
  return /^\d+$/.test(id) && Number(id) <= HIGHEST_NUMBER ? Number(id) : 0;
}

/** An order keeps its number, unless that is taken or could not be part of an address. */
async function numbersFor(tx: Database, fresh: LegacyOrder[]): Promise<(id: string) => string> {
  const spellings = (id: string): string[] =>
    [id, `L-${id.replace(/^#/, '')}`, `L-${digest(id).slice(0, 12)}`].filter(
      (each) => isOrderNumber(each) && each !== 'export',
    );
  const rows = await query<{ number: string }>(
    tx,
    sql`select number from orders where number = any(${list(
      fresh.flatMap(({ id }) => spellings(id)),
      'text',
    )})`,
  );
  const taken = new Set(rows.map(({ number }) => number));
  return lookup(
    fresh.map(({ id }) => {
      const number = spellings(id).find((each) => !taken.has(each)) ?? randomUUID();
      taken.add(number);
      return [id, number];
    }),
  );
}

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

async function addLines(tx: Database, saved: SavedOrder[], converter: Converter): Promise<void> {
  const ids = saved.map(({ orderId }) => orderId);
  await converter.writeLines(tx, saved);
  await giveSavedOrders(tx, sql`orders.id = any(${list(ids, 'int')})`);
}

async function insertOrders(
  tx: Database,
  fresh: LegacyOrder[],
  converter: Converter,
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
      ...{ email, address, status, subtotal, discount, delivery, total, currency },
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
  await addToTimelines(tx, saved);
  await addPayments(tx, saved, currency);
  await addLines(tx, saved, converter);
}

/** Gives their lines to orders whose carts an earlier run could not read, and a total to those that it left without one. */
async function mendOrders(
  tx: Database,
  unread: Unread[],
  batch: LegacyOrder[],
  converter: Converter,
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
    ...{ id: order.orderId, total: order.total, lines: linesOf(order), saved: order.saved },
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

/** Saves those of a batch that are not here yet, in one transaction. It sends no mail and moves no stock. */
export function saveLegacyOrders(
  listed: LegacyOrder[],
  converter: Converter,
  { currency, dryRun: isDryRun, prefix = '' }: { currency: string; dryRun?: boolean; prefix?: string },
): Promise<Result<SavedBatch>> {
  return (isDryRun ? dryRun : transact)(async (tx) => {
    await lockCatalogue(tx);
    const batch = await withStoredIds(tx, listed, prefix);
    const inBatch = sql`legacy_id = any(${list(
      batch.map(({ id }) => id),
      'text',
    )})`;
    const known = new Set(
      (await tx.select({ id: legacyOrders.legacyId }).from(legacyOrders).where(inBatch)).map(({ id }) => id),
    );
    const fresh = batch.filter(({ id }) => !known.has(id));
    if (fresh.length > 0) await insertOrders(tx, fresh, converter, currency);
    if (known.size > 0) {
      const unread = sql`select order_id as "orderId", legacy_id as id, cart, total::float8
        from legacy_orders join orders on orders.id = order_id where ${inBatch} and lines is null`;
      await mendOrders(tx, await query<Unread>(tx, unread), batch, converter, currency);
    }
    const { needsReview, ...stored } = only(
      await query<Tally & { needsReview: number }>(
        tx,
        sql`select count(*)::int as orders, coalesce(sum(lines.count), 0)::int as lines, coalesce(sum(lines.money), 0)::float8 as "lineMoney",
            coalesce(sum((select total from orders where id = order_id)), 0)::float8 as money,
            count((select 1 from legacy_question_orders q where q.order_id = legacy.order_id limit 1))::int as "needsReview"
          from legacy_orders legacy, lateral (
            select count(*), sum(unit_price * quantity) as money from order_lines where order_id = legacy.order_id) lines
          where ${inBatch}`,
      ),
    );
    return ok({ created: fresh.length, needsReview, stored });
  });
}

/** So that the planner knows how fast these are growing. */
export async function refreshOrderStatistics(): Promise<void> {
  await db().execute(
    sql`analyze (skip_locked) orders, people, entities, events, legacy_orders, order_lines, order_choices, legacy_question_orders`,
  );
}
