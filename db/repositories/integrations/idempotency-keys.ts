import { and, eq, lt, or, sql, type SQL } from 'drizzle-orm';
import { limits } from '@/domain/shared/limits';
import { db, type Database } from '../../client';
import { idempotencyKeys } from '../../schema/integrations';
import { digest } from '../../tokens';

/** A request that may be repeated. `token` is its `Idempotency-Key`, which means nothing to any other API key. */
export interface KeyedRequest {
  keyId: number;
  token: string;
  requestHash: string;
}

const isExpired = lt(
  idempotencyKeys.createdAt,
  sql`now() - make_interval(hours => ${limits.idempotencyHours})`,
);
const isRunning = eq(idempotencyKeys.state, 'running');

function isOf({ keyId, token }: KeyedRequest): SQL | undefined {
  return and(eq(idempotencyKeys.keyId, keyId), eq(idempotencyKeys.tokenHash, digest(token)));
}

/** Returns true to only one of those who ask, until the key is released or expires. */
export async function claimRequest({ keyId, token, requestHash }: KeyedRequest): Promise<boolean> {
  const claimed = await db()
    .insert(idempotencyKeys)
    .values({ keyId, tokenHash: digest(token), requestHash })
    .onConflictDoUpdate({
      target: [idempotencyKeys.keyId, idempotencyKeys.tokenHash],
      set: { requestHash, state: 'running', answer: null, about: null, createdAt: sql`now()` },
      setWhere: isExpired,
    })
    .returning({ keyId: idempotencyKeys.keyId });
  return claimed.length > 0;
}

export async function findRequest(
  request: KeyedRequest,
): Promise<typeof idempotencyKeys.$inferSelect | undefined> {
  return (await db().select().from(idempotencyKeys).where(isOf(request)))[0];
}

export async function releaseRequest(request: KeyedRequest): Promise<void> {
  await db().delete(idempotencyKeys).where(isOf(request));
}

/** Without an answer, it records only that the request must not be carried out again. */
export async function finishRequest(
  request: KeyedRequest,
  stored?: { answer: string; about: string[] },
): Promise<void> {
  await db()
    .update(idempotencyKeys)
    .set({ state: stored ? 'answered' : 'unanswerable', ...stored })
    .where(and(isOf(request), isRunning));
}

/**
 * Erases the answers that show any of an array of records, and keeps their keys, so that a retry still does nothing.
 * A request that is running may have read those records, so its answer is not stored.
 */
export async function eraseAnswersAbout(tx: Database, records: SQL): Promise<void> {
  await tx
    .update(idempotencyKeys)
    .set({ state: 'unanswerable', answer: null, about: null })
    .where(or(isRunning, sql`${idempotencyKeys.about} && ${records}`));
}

export async function pruneIdempotencyKeys(): Promise<void> {
  await db().delete(idempotencyKeys).where(isExpired);
}
