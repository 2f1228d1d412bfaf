import { and, desc, eq, gt, ne, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { Paged } from '@/domain/content/item';
import type { Discount } from '@/domain/discounts/discounts';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { db, type Database } from '../../client';
import { hasText } from '../../match-text';
import { discounts } from '../../schema/discounts';
import { orders } from '../../schema/orders';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';

export async function listDiscounts(q: string, page: number, size: number): Promise<Paged<Discount>> {
  const matches = hasText(discounts.code, q);
  const items = await db()
    .select()
    .from(discounts)
    .where(matches)
    .orderBy(desc(discounts.id))
    .limit(size)
    .offset((page - 1) * size);
  return { total: await db().$count(discounts, matches), items };
}

export async function findDiscount(id: number): Promise<Discount | undefined> {
  return (await db().select().from(discounts).where(eq(discounts.id, id)))[0];
}

/** Oldest first. With a `code`, only the one that has it. */
export function listDiscountsAfter(id: number, limit: number, code?: string): Promise<Discount[]> {
  return db()
    .select()
    .from(discounts)
    .where(and(gt(discounts.id, id), code === undefined ? undefined : eq(discounts.code, code)))
    .orderBy(discounts.id)
    .limit(limit);
}

export async function lockDiscount(tx: Database, id: number): Promise<void> {
  await tx.select().from(discounts).where(eq(discounts.id, id)).for('no key update');
}

export type DiscountFields = Omit<typeof discounts.$inferInsert, 'uses'>;

/** Returns the discount's id. */
export function saveDiscount(discount: DiscountFields, id = 0, author?: Author): Promise<Result<number>> {
  return transact(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`bespoke: code ${discount.code}`}))`);
    if (await tx.$count(discounts, and(eq(discounts.code, discount.code), ne(discounts.id, id))))
      return fail('invalid', 'There is such a code already.', 'code');
    const [saved] = await (id
      ? tx.update(discounts).set(discount).where(eq(discounts.id, id)).returning()
      : tx.insert(discounts).values(discount).returning());
    if (!saved) return fail('not-found', 'That code is no longer there.');
    await logChange(tx, author, 'discounts', `${id ? 'Changed' : 'Added'} the code ${discount.code}`);
    return ok(saved.id);
  });
}

/** Past orders keep the code's text and the amount that it took off. */
export function deleteDiscount(id: number, author?: Author): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [deleted] = await tx.delete(discounts).where(eq(discounts.id, id)).returning();
    if (deleted) await logChange(tx, author, 'discounts', `Deleted the code ${deleted.code}`);
    return ok(undefined);
  });
}

/** Counts one use. Locking the code's row makes concurrent checkouts wait, so they cannot exceed its limits. */
export async function claimDiscount(
  tx: Database,
  { id, code }: Discount,
  email: string,
): Promise<Failure | undefined> {
  const [claimed] = await tx
    .update(discounts)
    .set({ uses: sql`uses + 1` })
    .where(and(eq(discounts.id, id), sql`active and coalesce(uses < max_uses, true)`))
    .returning();
  if (!claimed) return fail('total-changed', message('discounts.justUsedUp', { code }));
  if (claimed.maxUsesEach === null) return undefined;
  const theirs = await tx.$count(
    orders,
    and(eq(orders.discountId, id), eq(orders.email, email), sql`status not in ('cancelled', 'expired')`),
  );
  return theirs < claimed.maxUsesEach
    ? undefined
    : fail('invalid', message('discounts.usedUpByAddress', { code }), 'email');
}

/** Changes the count of uses of an order's code: down when the order ends, and up if it is reopened. */
export async function countDiscountUse(tx: Database, orderId: number, by: 1 | -1): Promise<void> {
  await tx.execute(
    sql`update discounts set uses = uses + ${by} where id = (select discount_id from orders where id = ${orderId})`,
  );
}
