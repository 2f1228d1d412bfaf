import { and, desc, eq, sql, type SQL } from 'drizzle-orm';
import { authorIds, type Author } from '@/domain/access/actor';
import type { Area } from '@/domain/access/permissions';
import { db, list, type Database } from '../../client';
import { countAhead, insertRows } from '../../rows';
import { users } from '../../schema/accounts';
import { changeLog } from '../../schema/change-log';
import { content, contentVersions } from '../../schema/content';
import { orders } from '../../schema/orders';
import { authorName } from '../access/authors';

export type LogEntry = Pick<
  typeof changeLog.$inferSelect,
  'id' | 'source' | 'area' | 'productId' | 'typeId' | 'entityId' | 'summary' | 'createdAt'
> & {
  who: string | null;
  productName: string | null;
  orderNumber: string | null;
  /** The e-mail address of the user whom the change is about. */
  subjectEmail: string | null;
  /** How many other products were changed in the same way. */
  others: number;
};

/** Logs changes under the user or key that made them. Without an author, they are logged as an import. */
export async function logChanges(
  tx: Database,
  changes: { productId?: number; alikeIds?: number[]; typeId?: number; summary: string }[],
  author?: Author,
): Promise<void> {
  const source = author ? ('admin' as const) : ('import' as const);
  const rows = changes.map(({ productId, alikeIds, typeId, summary }) => ({
    source,
    ...authorIds(author),
    area: author && !productId ? ('customisations' as const) : ('products' as const),
    productId,
    alikeIds: alikeIds?.length ? alikeIds : undefined,
    typeId,
    summary,
  }));
  if (rows.length > 0) await tx.execute(insertRows(changeLog, rows));
}

interface LogQuery {
  productId?: number;
  typeId?: number;
  /** Only the changes in these areas. */
  areas?: Area[];
  page?: number;
  size: number;
}

function isAbout(productId: number): SQL {
  const { alikeIds } = changeLog;
  return sql`(${eq(changeLog.productId, productId)} or (${alikeIds} is not null and ${productId} = any(${alikeIds})))`;
}

/** Newest first. An entry that products share names the one that is asked for, or else its first. */
export async function listChanges({
  productId,
  typeId,
  areas,
  page = 1,
  size,
}: LogQuery): Promise<{ total: number; items: LogEntry[] }> {
  const where = and(
    productId ? isAbout(productId) : undefined,
    typeId ? eq(changeLog.typeId, typeId) : undefined,
    areas && sql`${changeLog.area} = any(${list(areas, 'text')})`,
  );
  const { id, source, area, entityId, summary, createdAt } = changeLog;
  const items = await db()
    .select({
      id,
      source,
      area,
      entityId,
      summary,
      createdAt,
      productId: content.id,
      typeId: changeLog.typeId,
      who: authorName(changeLog.userId, changeLog.keyId),
      orderNumber: orders.number,
      subjectEmail: users.email,
      productName: contentVersions.name,
      others: sql<number>`coalesce(cardinality(${changeLog.alikeIds}), 0)`,
    })
    .from(changeLog)
    .leftJoin(users, eq(users.id, changeLog.subjectUserId))
    .leftJoin(orders, eq(orders.id, changeLog.orderId))
    .leftJoin(content, eq(content.id, productId ?? changeLog.productId))
    .leftJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(where)
    .orderBy(desc(id))
    .limit(size)
    .offset((page - 1) * size);
  return { total: await countAhead(sql`from change_log where ${where ?? sql`true`}`, page, size), items };
}
