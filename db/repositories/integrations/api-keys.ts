import { and, desc, eq, isNotNull, isNull, sql } from 'drizzle-orm';
import { refuseBeyondOwn, type Actor } from '@/domain/access/actor';
import { describeGrants, type Grant } from '@/domain/access/permissions';
import { KEY_PREFIX, type ApiKey } from '@/domain/integrations/api-key';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only } from '../../client';
import { users } from '../../schema/accounts';
import { apiKeys } from '../../schema/integrations';
import { digest, newToken } from '../../tokens';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';

/**
 * Makes a key and returns it, which is the only time that it is known. A key is 256 random bits, so a fast hash is
 * enough to protect it. Without an actor, the server's operator is asking.
 */
export function createApiKey(
  { name, permissions }: { name: string; permissions: Grant[] },
  actor?: Actor,
): Promise<Result<{ id: number; key: string }>> {
  return transact(async (tx) => {
    if (permissions.length === 0) return fail('invalid', 'Give the key at least one permission.');
    const refusal = actor && refuseBeyondOwn(actor, permissions, 'That key');
    if (refusal) return refusal;
    const key = KEY_PREFIX + newToken();
    const row = { name, permissions, tokenHash: digest(key), ending: key.slice(-4), userId: actor?.userId };
    const { id } = only(await tx.insert(apiKeys).values(row).returning({ id: apiKeys.id }));
    await logChange(tx, actor, 'keys', `Made the API key ${name}: ${describeGrants(permissions)}`);
    return ok({ id, key });
  });
}

/** Newest first, with the revoked ones last. */
export function listApiKeys(): Promise<ApiKey[]> {
  const { id, name, ending, permissions, createdAt, lastUsedAt, revokedAt } = apiKeys;
  return db()
    .select({ id, name, ending, permissions, createdAt, lastUsedAt, revokedAt, madeBy: users.email })
    .from(apiKeys)
    .leftJoin(users, eq(users.id, apiKeys.userId))
    .orderBy(isNotNull(revokedAt), desc(id));
}

export function revokeApiKey(id: number, actor: Actor): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [key] = await tx
      .update(apiKeys)
      .set({ revokedAt: sql`now()` })
      .where(and(eq(apiKeys.id, id), isNull(apiKeys.revokedAt)))
      .returning();
    if (!key) return fail('not-found', 'That key has been revoked already.');
    await logChange(tx, actor, 'keys', `Revoked the API key ${key.name}`);
    return refuseBeyondOwn(actor, key.permissions, 'That key') ?? ok(undefined);
  });
}

/** A key's last use is recorded once a minute at most, so that a busy key does not write on every request. */
const isUseUnrecorded = sql<boolean>`coalesce(${apiKeys.lastUsedAt} < now() - interval '1 minute', true)`;

/** The actor that a key stands for, unless it is unknown or revoked. It is read afresh, so revoking counts at once. */
export async function findKeyActor(key: string | undefined): Promise<Actor | undefined> {
  if (!key?.startsWith(KEY_PREFIX)) return undefined;
  const [found] = await db()
    .select({ keyId: apiKeys.id, name: apiKeys.name, permissions: apiKeys.permissions, isUseUnrecorded })
    .from(apiKeys)
    .where(and(eq(apiKeys.tokenHash, digest(key)), isNull(apiKeys.revokedAt)));
  if (!found) return undefined;
  const { keyId, name, permissions } = found;
  if (found.isUseUnrecorded)
    await db()
      .update(apiKeys)
      .set({ lastUsedAt: sql`now()` })
      .where(and(eq(apiKeys.id, keyId), isUseUnrecorded));
  return { keyId, name, permissions };
}
