import { and, count, eq, sql } from 'drizzle-orm';
import type { PageAddresses } from '@/domain/languages/alternates';
import { cached } from '../../cached';
import { db, only } from '../../client';
import { content, contentVersions } from '../../schema/content';
import { addressColumns, toPageAddresses } from './page-addresses';
import { isVisible } from './visibility';

const isCurrentVersion = eq(contentVersions.id, content.currentVersionId);
const isIndexable = and(isVisible(), sql`${contentVersions.metaRobots} !~* 'noindex|none'`);

export function countIndexable(): Promise<number> {
  return cached(['indexable'], async () => {
    const rows = await db()
      .select({ total: count() })
      .from(content)
      .innerJoin(contentVersions, isCurrentVersion)
      .where(isIndexable);
    return only(rows).total;
  });
}

/** Lists one page of the content that search engines may index. Times are in ISO 8601, to the second. */
export async function listIndexable(
  page: number,
  size: number,
): Promise<(PageAddresses & { updatedAt: string })[]> {
  const rows = await db()
    .select({ ...addressColumns, updatedAt: contentVersions.createdAt })
    .from(content)
    .innerJoin(contentVersions, isCurrentVersion)
    .where(isIndexable)
    .orderBy(content.id)
    .limit(size)
    .offset((page - 1) * size);
  return rows.map(({ updatedAt, ...row }) => ({
    ...toPageAddresses(row),
    updatedAt: updatedAt.toISOString().replace(/\.\d+Z$/, 'Z'),
  }));
}
