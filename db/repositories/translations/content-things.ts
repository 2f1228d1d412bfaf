import { and, eq, gt, isNull, sql, type SQL } from 'drizzle-orm';
import { textsOfContent, type Translatable } from '@/domain/translations/translatable';
import { containing, list, type Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { isAnyOf } from '../../rows';
import { content, contentVersions } from '../../schema/content';
import { readContent, valuesOf, type Content } from '../content/read-content';

const BATCH_SIZE = 500;

export function toTranslatable({ info }: ContentDefinition, row: Content): Translatable {
  return {
    item: `${row.type}:${row.path}`,
    name: row.fields.name,
    section: row.type,
    place: { contentId: row.id },
    texts: textsOfContent(info, valuesOf(row), row.path),
    translations: row.translations,
  };
}

export interface ContentFilter {
  /** A part of its name. */
  search?: string;
  /** Only content that has some translation into this language. */
  startedIn?: string;
}

function matches({ info }: ContentDefinition, { search, startedIn }: ContentFilter): SQL | undefined {
  return and(
    eq(content.type, info.type),
    isNull(content.deletedAt),
    search ? sql`${contentVersions.name} ilike ${containing(search)}` : undefined,
    startedIn ? sql`${contentVersions.translations} ? ${startedIn}` : undefined,
  );
}

const isCurrentVersion = eq(contentVersions.id, content.currentVersionId);

/** Gives the content of a type at its current version, oldest first. It holds one batch at a time. */
export async function* scanContent(
  database: Database,
  definition: ContentDefinition,
  filter: ContentFilter = {},
): AsyncGenerator<Translatable> {
  let lastId = 0;
  for (;;) {
    const batch = await database
      .select({ id: content.id })
      .from(content)
      .innerJoin(contentVersions, isCurrentVersion)
      .where(and(matches(definition, filter), gt(content.id, lastId)))
      .orderBy(content.id)
      .limit(BATCH_SIZE);
    const ids = batch.map(({ id }) => id);
    if (ids.length === 0) return;
    const rows = await readContent(database, definition, isAnyOf(content.id, ids));
    for (const row of rows.sort((a, b) => a.id - b.id)) yield toTranslatable(definition, row);
    if (ids.length < BATCH_SIZE) return;
    lastId = Math.max(...ids);
  }
}

export async function countContent(database: Database, definition: ContentDefinition): Promise<number> {
  return database.$count(content, matches(definition, {}));
}

export function readContentAt(
  database: Database,
  definition: ContentDefinition,
  paths: string[],
): Promise<Content[]> {
  const isWanted = and(sql`${content.path} = any(${list(paths, 'text')})`, isNull(content.deletedAt));
  return readContent(database, definition, isWanted);
}
