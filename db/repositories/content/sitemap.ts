import { sql } from 'drizzle-orm';
import { urlOf } from '@/domain/shared/paths';
import { cached } from '../../cached';
import { db, only, query } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { isVisible } from './visibility';

const indexable = sql`from content c join content_versions v on v.id = c.current_version_id
  where ${isVisible('c')} and v.meta_robots !~* 'noindex|none'`;

export function countIndexable(): Promise<number> {
  return cached(
    ['indexable'],
    async () => only(await query<{ count: number }>(db(), sql`select count(*)::int ${indexable}`)).count,
  );
}

export async function listIndexable(
  page: number,
  size: number,
): Promise<{ url: string; updatedAt: string }[]> {
  const rows = await query<{ type: string; path: string; updatedAt: string }>(
    db(),
    sql`select c.type, c.path, to_char(v.created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"') as "updatedAt"
      ${indexable} order by c.id limit ${size} offset ${(page - 1) * size}`,
  );
  return rows.map(({ type, path, updatedAt }) => ({
    url: urlOf(definitionOf(type).info.prefix, path),
    updatedAt,
  }));
}
