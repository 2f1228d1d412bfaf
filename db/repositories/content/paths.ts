import { and, eq, ne, sql, type SQL } from 'drizzle-orm';
import { HOME_PATH, isValidPath } from '@/domain/shared/paths';
import { fail, type Failure } from '@/domain/shared/result';
import { query, type Database } from '../../client';
import { definitionOf, isTakenByShop } from '../../content-types/registry';
import { content } from '../../schema/content';

type Place = Pick<typeof content.$inferSelect, 'id' | 'type' | 'path'>;

export function isHome({ type, path }: Omit<Place, 'id'>): boolean {
  return type === 'page' && path === HOME_PATH;
}

/** A piece of content and all that lies below it, as SQL that gives their ids. */
export function branchOf(id: number): SQL {
  return sql`(with recursive branch as (
    select ${id}::int as id union all select child.id from content child join branch on child.parent_id = branch.id) select id from branch)`;
}

function isReserved(type: string, path: string): boolean {
  return type === 'page' ? isTakenByShop(path) : type === 'product' && path.split('/')[0] === 'view';
}

async function findRival(
  tx: Database,
  { id, type, path }: Place,
): Promise<{ deletedAt: Date | null } | undefined> {
  return (
    await tx
      .select({ deletedAt: content.deletedAt })
      .from(content)
      .where(and(eq(content.type, type), eq(content.path, path), ne(content.id, id)))
  )[0];
}

/** The path itself if nothing but `id` has it, or else the first of `path-2`, `path-3`… that is. */
export async function freePath(tx: Database, type: string, path: string, id = 0): Promise<string> {
  for (let count = 1; ; count++) {
    const candidate = count === 1 ? path : `${path}-${count}`;
    if (!isReserved(type, candidate) && !(await findRival(tx, { id, type, path: candidate })))
      return candidate;
  }
}

async function refuseAddress(tx: Database, place: Place): Promise<Failure | undefined> {
  const address = `${definitionOf(place.type).info.prefix}/${place.path}`;
  if (!isValidPath(place.path))
    return fail('invalid', 'An address needs letters or digits, and can have at most 200.', 'slug');
  if (isReserved(place.type, place.path))
    return fail('invalid', `${address} is one of the shop’s own addresses.`, 'slug');
  const rival = await findRival(tx, place);
  return (
    rival &&
    fail('invalid', `${address} is taken${rival.deletedAt ? ' by something in the bin' : ''}.`, 'slug')
  );
}

/** Gives content a new type or path. Its children follow it, and whatever has been published leaves a redirect. */
export async function changeAddress(
  tx: Database,
  from: Place,
  to: Omit<Place, 'id'>,
): Promise<Failure | undefined> {
  if (from.type === to.type && from.path === to.path) return undefined;
  if (isHome(from)) return fail('invalid', 'The home page has to stay where it is.', 'slug');

  const branch = await query<Place & { published: boolean }>(
    tx,
    sql`select id, type, path, published_at is not null as published from content where id in ${branchOf(from.id)} order by length(path)`,
  );
  for (const { published, ...old } of branch) {
    const moved = { id: old.id, type: to.type, path: to.path + old.path.slice(from.path.length) };
    const refusal = await refuseAddress(tx, moved);
    if (refusal) return refusal;
    await tx.update(content).set({ type: moved.type, path: moved.path }).where(eq(content.id, old.id));
    if (published) {
      await tx.execute(sql`
        insert into former_urls values (${`${definitionOf(old.type).info.prefix}/${old.path}`}, ${old.id})
        on conflict (url) do update set content_id = excluded.content_id`);
    }
  }
  return undefined;
}
