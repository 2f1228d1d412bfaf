import { desc, eq, isNotNull, isNull, sql } from 'drizzle-orm';
import type { Mail } from '@/domain/mail/mail';
import { db, json, type Database } from '../../client';
import { outbox } from '../../schema/mail';

export const SEND_MAIL_TASK = 'send-mail';

export type WaitingMail = typeof outbox.$inferSelect;

/** Queues mail in the transaction that causes it, so that it is sent only if that commits. Mail with no recipient is dropped. */
export async function queueMail(tx: Database, ...mails: Mail[]): Promise<void> {
  await tx.execute(sql`
    with queued as (insert into outbox (mail) select jsonb_array_elements(${json(mails.filter(({ to }) => to))}) returning id)
    select graphile_worker.add_job(${SEND_MAIL_TASK}, json_build_object('id', id)) from queued`);
}

/** Gives a message a new job, a little later, when its own job could not try it. */
export async function queueAgain(id: number): Promise<void> {
  await db()
    .execute(sql`select graphile_worker.add_job(${SEND_MAIL_TASK}, json_build_object('id', ${id}::int),
    run_at => now() + interval '5 seconds')`);
}

/** Ends the wait of every message that is due to be tried again. */
export async function hurryWaitingMail(tx: Database): Promise<void> {
  await tx.execute(sql`select from graphile_worker.reschedule_jobs(array(
    select id from graphile_worker.jobs where task_identifier = ${SEND_MAIL_TASK} and run_at > now()), run_at => now())`);
}

export async function findMail(id: number): Promise<WaitingMail | undefined> {
  const [mail] = await db().select().from(outbox).where(eq(outbox.id, id));
  return mail;
}

export async function listOutbox(
  page: number,
  size: number,
): Promise<{ total: number; items: WaitingMail[] }> {
  const items = await db()
    .select()
    .from(outbox)
    .orderBy(desc(outbox.id))
    .limit(size)
    .offset((page - 1) * size);
  return { total: await db().$count(outbox), items };
}

export async function discardMail(id: number): Promise<void> {
  await db().delete(outbox).where(eq(outbox.id, id));
}

/** Records why sending failed. After a final failure, the mail waits for an administrator to retry or discard it. */
export async function recordMailError(id: number, error: string, { isFinal = false } = {}): Promise<void> {
  await db()
    .update(outbox)
    .set({ error, failedAt: isFinal ? sql`now()` : null })
    .where(eq(outbox.id, id));
}

export function countWaitingMail(): Promise<number> {
  return db().$count(outbox, isNull(outbox.failedAt));
}

export function countFailedMail(): Promise<number> {
  return db().$count(outbox, isNotNull(outbox.failedAt));
}

/** Queues a failed message again, or every failed message if no id is given. Mail that has not failed is already queued. */
export async function retryFailedMail(id?: number): Promise<void> {
  await db().execute(sql`
    with retried as (
      update outbox set error = null, failed_at = null
      where failed_at is not null ${id === undefined ? sql`` : sql`and id = ${id}`} returning id)
    select graphile_worker.add_job(${SEND_MAIL_TASK}, json_build_object('id', id)) from retried`);
}
