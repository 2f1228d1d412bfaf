import { sql, type SQL } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import { authorIds, type Author } from '@/domain/access/actor';
import type { Area } from '@/domain/access/permissions';
import type { Database } from '../../client';
import { changeLog } from '../../schema/change-log';

/** Names the author of a row: a user's e-mail address or an API key's name. It is null for a deleted user. */
export function authorName(userId: AnyPgColumn, keyId: AnyPgColumn): SQL<string | null> {
  // The aliases keep a bare column name, which Drizzle writes when it selects from one table, from matching these tables.
  return sql`coalesce(
    (select label from (select id as ref, email as label from users) author where ref = ${userId}),
    (select 'API key “' || label || '”' from (select id as ref, name as label from api_keys) author where ref = ${keyId}))`;
}

/**
 * Adds a line to the change log, for those who may read `area`. Without an author, as when the demo is filled, it logs
 * nothing. The log outlives erasure, so `summary` never holds a person's details, which `subject` refers to instead, or a secret.
 */
export async function logChange(
  tx: Database,
  author: Author | undefined,
  area: Area,
  summary: string,
  subject: Pick<typeof changeLog.$inferInsert, 'orderId' | 'productId' | 'entityId' | 'subjectUserId'> = {},
): Promise<void> {
  if (author)
    await tx.insert(changeLog).values({ source: 'admin', ...authorIds(author), area, summary, ...subject });
}
