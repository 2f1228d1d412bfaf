import { and, desc, eq, isNotNull, isNull, lt, lte, ne, sql } from 'drizzle-orm';
import { MOST_TRIES, type Position } from '@/domain/help-desk/mailbox';
import { db } from '../../client';
import { mailbox, mailboxQueue as queue } from '../../schema/mailbox';
import { transaction } from '../../transaction';

export type QueuedMessage = typeof queue.$inferSelect;

/** A message that has a `problem` already is never tried. */
export interface FoundMessage {
  uid: number;
  arrivedAt: Date;
  problem?: string;
}

/** Moves the position, and queues the messages found on the way. It is false if another collector moved it first. */
export function advance(
  mailboxId: number,
  from: Position,
  { uidValidity, lastUid, lastOldUid }: Position,
  found: FoundMessage[] = [],
): Promise<boolean> {
  return transaction(async (tx) => {
    const isUnmoved = and(eq(mailbox.uidValidity, from.uidValidity), eq(mailbox.lastUid, from.lastUid));
    const [moved] = await tx
      .update(mailbox)
      .set({ uidValidity, lastUid, lastOldUid })
      .where(and(eq(mailbox.id, mailboxId), isUnmoved))
      .returning({ id: mailbox.id });
    if (!moved) return false;
    await tx.delete(queue).where(ne(queue.uidValidity, uidValidity));
    const rows = found.map(({ uid, arrivedAt, problem }) => ({
      mailboxId,
      uidValidity,
      uid,
      arrivedAt,
      problem,
      nextTryAt: problem ? null : undefined,
    }));
    if (rows.length > 0) await tx.insert(queue).values(rows).onConflictDoNothing();
    return true;
  });
}

/** Takes the next message that is due. The try is recorded first, so that one which ends in a crash counts too. */
export async function claimMessage(
  mailboxId: number,
  uidValidity: number,
): Promise<QueuedMessage | undefined> {
  return transaction(async (tx) => {
    const isDue = lte(queue.nextTryAt, sql`now()`);
    const [due] = await tx
      .select()
      .from(queue)
      .where(and(eq(queue.mailboxId, mailboxId), eq(queue.uidValidity, uidValidity), isDue))
      .orderBy(queue.tries, queue.uid)
      .limit(1)
      .for('update', { skipLocked: true });
    if (!due) return undefined;
    const tries = due.tries + 1;
    const isLastTry = tries >= MOST_TRIES;
    await tx
      .update(queue)
      .set({
        tries,
        nextTryAt: isLastTry ? null : sql`now() + make_interval(mins => ${2 ** tries})`,
        problem: isLastTry ? (due.problem ?? 'The shop stopped each time that it read this.') : undefined,
      })
      .where(eq(queue.id, due.id));
    return due;
  });
}

export async function finishMessage({ id, mailboxId }: QueuedMessage, wasFiled: boolean): Promise<void> {
  const [finished] = await db().delete(queue).where(eq(queue.id, id)).returning({ id: queue.id });
  if (finished && wasFiled)
    await db()
      .update(mailbox)
      .set({ filed: sql`${mailbox.filed} + 1` })
      .where(eq(mailbox.id, mailboxId));
}

export async function recordMessageProblem(
  id: number,
  problem: string,
  { isFinal = false } = {},
): Promise<void> {
  await db()
    .update(queue)
    .set({ problem, nextTryAt: isFinal ? null : undefined })
    .where(eq(queue.id, id));
}

/** The newest messages that could not be filed. */
export function listUnfiled(): Promise<QueuedMessage[]> {
  return db().select().from(queue).where(isNotNull(queue.problem)).orderBy(desc(queue.arrivedAt)).limit(10);
}

/** Forgets month-old messages that the shop has given up on. */
export async function pruneUnfiled(): Promise<void> {
  await db()
    .delete(queue)
    .where(and(isNull(queue.nextTryAt), lt(queue.arrivedAt, sql`now() - interval '31 days'`)));
}
