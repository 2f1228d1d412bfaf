import { sql } from 'drizzle-orm';
import { json, list, query, type Database } from '../../client';

interface State {
  id: number;
  versionId: number;
  position: number;
  /** A digest of everything else that an import can change about any type of content. */
  facts: string;
}

export type ContentChanges = Record<'version' | 'position' | 'facts', Set<number>>;

/** The ids of those of these that the shop has, by their type and path with a space between. */
export async function findContent(
  tx: Database,
  listed: { type: string; path: string }[],
): Promise<Map<string, number>> {
  const found = await query<{ address: string; id: number }>(
    tx,
    sql`select type || ' ' || path as address, id from content
      join jsonb_to_recordset(${json(listed)}) as listed(type text, path text) using (type, path)`,
  );
  return new Map(found.map(({ address, id }) => [address, id]));
}

function readStates(tx: Database, ids: number[]): Promise<State[]> {
  return query<State>(
    tx,
    sql`select id, current_version_id as "versionId", position, md5(row(
        active, in_menu, secure, inherits_access, commentable, published_at, deleted_at,
        array(select tag_id from content_tags where content_id = c.id order by 1),
        array(select category_id from content_categories where content_id = c.id order by position),
        array(select group_id from content_groups where content_id = c.id order by 1),
        (select count(*) from former_urls where content_id = c.id),
        (select count(*) from comments where content_id = c.id),
        (select publish_at from content_drafts where content_id = c.id)
      )::text) as facts
      from content c where id = any(${list(ids, 'int')})`,
  );
}

/** Notes some content as it is. The function that it gives back says which ids have changed since, and in what. */
export async function watchContent(tx: Database, ids: number[]): Promise<() => Promise<ContentChanges>> {
  const before = new Map((await readStates(tx, ids)).map((state) => [state.id, state]));
  return async () => {
    const after = await readStates(tx, ids);
    const differing = (key: keyof State): Set<number> =>
      new Set(after.filter((state) => state[key] !== before.get(state.id)?.[key]).map(({ id }) => id));
    return { version: differing('versionId'), position: differing('position'), facts: differing('facts') };
  };
}
