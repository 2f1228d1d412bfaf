import { eq, notExists, sql, type SQL } from 'drizzle-orm';
import { slugify } from '@/domain/shared/paths';
import { db, json, list, type Database } from '../../client';
import { contentTags, tags } from '../../schema/content-features';
import { textIn } from '../languages/translated';

export interface Tag {
  slug: string;
  name: string;
}

/** Spells out + and #, so that C, C++ and C# get different slugs. */
export function tagSlug(name: string): string {
  return slugify(
    name
      .replace(/(?<=\p{L})\++/gu, (signs) => ' plus'.repeat(signs.length))
      .replace(/(?<=\p{L})#/gu, ' sharp'),
  );
}

/** Gives each piece of content exactly these tags, and deletes any tag that is no longer used. */
export async function saveTags(tx: Database, tagged: { contentId: number; tags: string[] }[]): Promise<void> {
  if (tagged.length === 0) return;
  const rows = tagged.flatMap(({ contentId, tags }) =>
    tags.map((name) => ({ id: contentId, name, slug: tagSlug(name) })),
  );
  // An import can bring more tags than a statement can have parameters, so they go as one JSON value.
  const given = sql`jsonb_to_recordset(${json(rows)}) as given(id int, name text, slug text)`;
  await tx.execute(sql`insert into tags (slug, name) select slug, name from ${given} on conflict do nothing`);
  const contentIds = list(
    tagged.map(({ contentId }) => contentId),
    'int',
  );
  await tx.delete(contentTags).where(sql`${contentTags.contentId} = any(${contentIds})`);
  await tx.execute(
    sql`insert into content_tags (content_id, tag_id) select distinct given.id, tags.id from ${given} join tags using (slug)`,
  );
  const uses = tx.select().from(contentTags).where(eq(contentTags.tagId, tags.id));
  await tx.delete(tags).where(notExists(uses));
}

function nameIn(language?: string): SQL<string> {
  return textIn(sql`tags.name`, { subject: 'tag', key: sql`tags.slug`, field: 'name' }, language);
}

export function listTagsOf(contentId: number, database: Database = db(), language?: string): Promise<Tag[]> {
  return database
    .select({ slug: tags.slug, name: nameIn(language) })
    .from(contentTags)
    .innerJoin(tags, eq(tags.id, contentTags.tagId))
    .where(eq(contentTags.contentId, contentId))
    .orderBy(tags.slug);
}

export async function findTag(slug: string, language?: string): Promise<Tag | undefined> {
  return (
    await db()
      .select({ slug: tags.slug, name: nameIn(language) })
      .from(tags)
      .where(eq(tags.slug, slug))
  )[0];
}
