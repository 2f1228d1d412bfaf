import { and, desc, eq, sql } from 'drizzle-orm';
import { db, type Database } from '../../client';
import { countAhead, insertRows } from '../../rows';
import { users } from '../../schema/accounts';
import { changeLog } from '../../schema/change-log';
import { content, contentVersions } from '../../schema/content';

export type LogEntry = Pick<
  typeof changeLog.$inferSelect,
  'id' | 'source' | 'productId' | 'typeId' | 'summary' | 'createdAt'
> & {
  who: string | null;
  productName: string | null;
};

/** Logs changes under the editor who made them. Without a user, they are logged as an import. */
export async function logChanges(
  tx: Database,
  changes: { productId?: number; typeId?: number; summary: string }[],
  userId?: number,
): Promise<void> {
  const source = userId ? ('admin' as const) : ('import' as const);
  const rows = changes.map(({ productId, typeId, summary }) => ({
    source,
    userId,
    productId,
    typeId,
    summary,
  }));
  if (rows.length > 0) await tx.execute(insertRows(changeLog, rows));
}

interface LogQuery {
  productId?: number;
  typeId?: number;
  page?: number;
  size: number;
}

/** Newest first. */
export async function listChanges({
  productId,
  typeId,
  page = 1,
  size,
}: LogQuery): Promise<{ total: number; items: LogEntry[] }> {
  const where = and(
    productId ? eq(changeLog.productId, productId) : undefined,
    typeId ? eq(changeLog.typeId, typeId) : undefined,
  );
  const { id, source, summary, createdAt } = changeLog;
  const items = await db()
    .select({
      id,
      source,
      summary,
      createdAt,
      productId: changeLog.productId,
      typeId: changeLog.typeId,
      who: users.email,
      productName: contentVersions.name,
    })
    .from(changeLog)
    .leftJoin(users, eq(users.id, changeLog.userId))
    .leftJoin(content, eq(content.id, changeLog.productId))
    .leftJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(where)
    .orderBy(desc(id))
    .limit(size)
    .offset((page - 1) * size);
  return { total: await countAhead(sql`from change_log where ${where ?? sql`true`}`, page, size), items };
}
