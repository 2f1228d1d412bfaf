import { sql } from 'drizzle-orm';
import { list, query, type Database } from '../../client';

interface Snapshot {
  id: number;
  versionId: number;
  position: number;
  /** A digest of everything else that an import can change about any type of content. */
  facts: string;
}

export type ContentChanges = Record<'version' | 'position' | 'facts', Set<number>>;

async function takeSnapshots(tx: Database, ids: number[]): Promise<Snapshot[]> {
  if (ids.length === 0) return [];
  return query<Snapshot>(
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

/** Takes a snapshot of some content. Call the returned function later to learn which ids have changed, and how. */
export async function snapshotContent(tx: Database, ids: number[]): Promise<() => Promise<ContentChanges>> {
  const before = new Map((await takeSnapshots(tx, ids)).map((snapshot) => [snapshot.id, snapshot]));
  return async () => {
    const after = await takeSnapshots(tx, ids);
    const changedIn = (key: keyof Snapshot): Set<number> =>
      new Set(
        after.filter((snapshot) => snapshot[key] !== before.get(snapshot.id)?.[key]).map(({ id }) => id),
      );
    return { version: changedIn('versionId'), position: changedIn('position'), facts: changedIn('facts') };
  };
}
