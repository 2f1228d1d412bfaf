import { and, eq, sql } from 'drizzle-orm';
import { contentKey } from '@/domain/imports/content-key';
import { json, type Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { content } from '../../schema/content';
import { readContent } from '../content/read-content';

/** The ids of the listed content that exists already, by `contentKey`. */
export async function findContentIds(
  tx: Database,
  listed: { type: string; path: string }[],
): Promise<Map<string, number>> {
  const found = await tx
    .select({ id: content.id, type: content.type, path: content.path })
    .from(content)
    .innerJoin(
      sql`jsonb_to_recordset(${json(listed)}) as listed(type text, path text)`,
      and(eq(content.type, sql`listed.type`), eq(content.path, sql`listed.path`)),
    );
  return new Map(found.map(({ id, type, path }) => [contentKey(type, path), id]));
}

export async function findContentByPath(
  tx: Database,
  definition: ContentDefinition,
  path: string,
): Promise<Awaited<ReturnType<typeof readContent>>[number] | undefined> {
  const [found] = await readContent(
    tx,
    definition,
    and(eq(content.type, definition.info.type), eq(content.path, path)),
  );
  return found;
}
