import { sql } from 'drizzle-orm';
import { contentUrl, HOME_PATH, type ContentType } from '@/domain/content/paths';
import { db, query } from '../../client';
import { isVisible } from './visibility';

export interface Link {
  name: string;
  url: string;
}

export interface MenuItem extends Link {
  type: ContentType;
  children: Link[];
}

interface Row {
  id: number;
  parentId: number | null;
  type: ContentType;
  path: string;
  name: string;
}

function toLink({ type, path, name }: Row): Link {
  return { name, url: contentUrl(type, path) };
}

/** The top two levels of categories, then of pages. */
export async function getMenu(): Promise<MenuItem[]> {
  const rows = await query<Row>(
    db(),
    sql`select c.id, c.parent_id as "parentId", c.type, c.path, v.name
      from content c join content_versions v on v.id = c.current_version_id
      where c.type in ('category', 'page') and c.in_menu and ${isVisible('c')}
        and (c.type, c.path) <> ('page', ${HOME_PATH})
      order by c.type, c.position, c.id`,
  );
  return rows
    .filter(({ parentId }) => parentId === null)
    .map((row) => ({
      ...toLink(row),
      type: row.type,
      children: rows.filter(({ parentId }) => parentId === row.id).map(toLink),
    }));
}

/** What lies above a piece of content, from the top: its parents, or else its first category and that one's. */
export async function getAncestors(id: number): Promise<Link[]> {
  const rows = await query<Row>(
    db(),
    sql`with recursive trail as (
        select coalesce(parent_id, (
          select category_id from content_categories where content_id = content.id order by position limit 1
        )) as id, 0 as height from content where id = ${id}
        union all
        select parent_id, height + 1 from trail join content using (id)
      )
      select c.type, c.path, v.name
      from trail join content c using (id) join content_versions v on v.id = c.current_version_id
      where ${isVisible('c')} order by height desc`,
  );
  return rows.map(toLink);
}
