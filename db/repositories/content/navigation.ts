import { and, eq, inArray, ne, or, sql } from 'drizzle-orm';
import { shownPlural } from '@/domain/content/type-words';
import { HOME_PATH, urlOf } from '@/domain/shared/paths';
import type { Phrase } from '@/domain/shared/phrase';
import { cached } from '../../cached';
import { db, query } from '../../client';
import { definitionOf, typeInfos } from '../../content-types/registry';
import { content, contentTypes, contentVersions } from '../../schema/content';
import { contentPathIn, fieldIn } from './translated';
import { isVisible, type Viewer } from './visibility';

export interface Link {
  name: string;
  url: string;
  /** Its URL in the shop's first language, if that is another. */
  sourceUrl?: string;
}

/** A step of the breadcrumbs, which may be a type's list and so have a built-in name. */
export interface Crumb {
  name: Phrase;
  url: string;
}

export interface MenuItem extends Link {
  type: string;
  children: Link[];
}

interface LinkRow {
  type: string;
  path: string;
  sourcePath?: string;
  name: string;
}

function toLink({ type, path, sourcePath = path, name }: LinkRow): Link {
  const { prefix } = definitionOf(type).info;
  return {
    name,
    url: urlOf(prefix, path),
    ...(sourcePath !== path && { sourceUrl: urlOf(prefix, sourcePath) }),
  };
}

/** The menu that a visitor sees: two levels of categories, two levels of pages, and a link to each other type that has content. */
export function getMenu(language?: string): Promise<MenuItem[]> {
  return cached(['menu', language], () => readMenu(language), []);
}

async function readMenu(language?: string): Promise<MenuItem[]> {
  const isNotHome = or(ne(content.type, 'page'), ne(content.path, HOME_PATH));
  const rows = await db()
    .select({
      id: content.id,
      parentId: content.parentId,
      type: content.type,
      path: contentPathIn('content', language),
      sourcePath: content.path,
      name: fieldIn('content_versions', 'name', language),
    })
    .from(content)
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(and(inArray(content.type, ['category', 'page']), eq(content.inMenu, true), isVisible(), isNotHome))
    .orderBy(content.type, content.position, content.id);
  const typesInUse = await db()
    .select({ type: contentTypes.reference })
    .from(contentTypes)
    .where(sql`(select true from content where type = ${contentTypes.reference} and ${isVisible()} limit 1)`);
  return [
    ...rows
      .filter(({ parentId }) => parentId === null)
      .map((row) => ({
        ...toLink(row),
        type: row.type,
        children: rows.filter(({ parentId }) => parentId === row.id).map(toLink),
      })),
    ...typeInfos
      .filter(({ type, hierarchical }) => !hierarchical && typesInUse.some((row) => row.type === type))
      .map(({ type, plural, prefix }) => ({ type, name: plural, url: prefix, children: [] })),
  ];
}

/** Gets the breadcrumbs, from the top down. A page has its parents, a product its first category, and other types their list. */
export async function getAncestors(
  { id, type }: { id: number; type: string },
  viewer?: Viewer,
  language?: string,
): Promise<Crumb[]> {
  const { info } = definitionOf(type);
  if (info.layout) return [{ name: shownPlural(info), url: info.prefix }];
  const rows = await query<LinkRow>(
    db(),
    sql`with recursive ancestors as (
        select case when type = 'product' then (
          select category_id from content_categories where content_id = content.id order by position limit 1
        ) else parent_id end as id, 0 as height from content where id = ${id}
        union all
        select parent_id, height + 1 from ancestors join content using (id)
      )
      select c.type, ${contentPathIn('c', language)} as path, ${fieldIn('v', 'name', language)} as name
      from ancestors join content c using (id) join content_versions v on v.id = c.current_version_id
      where ${isVisible('c', viewer)} order by height desc`,
  );
  return rows.map(toLink);
}
