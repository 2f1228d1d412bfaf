import { and, eq, ne, sql } from 'drizzle-orm';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only } from '../../client';
import { contentGroups, groupMembers, groups } from '../../schema/content-features';
import { priceLists } from '../../schema/price-lists';

export interface Group {
  id: number;
  name: string;
  members: number;
  items: number;
}

export function listGroups(): Promise<Group[]> {
  return db()
    .select({
      id: groups.id,
      name: groups.name,
      members: db().$count(groupMembers, eq(groupMembers.groupId, groups.id)),
      items: db().$count(contentGroups, eq(contentGroups.groupId, groups.id)),
    })
    .from(groups)
    .orderBy(sql`lower(${groups.name})`);
}

/** Adds a group, or renames the one with this id. Returns the group's id. */
export async function saveGroup(name: string, id = 0): Promise<Result<number>> {
  if (await db().$count(groups, and(sql`lower(${groups.name}) = lower(${name})`, ne(groups.id, id)))) {
    return fail('invalid', `There is already a group called ${name}.`, 'name');
  }
  if (!id) return ok(only(await db().insert(groups).values({ name }).returning()).id);
  await db().update(groups).set({ name }).where(eq(groups.id, id));
  return ok(id);
}

export async function deleteGroup(id: number): Promise<Result<undefined>> {
  const items = await db().$count(contentGroups, eq(contentGroups.groupId, id));
  if (items > 0)
    return fail('conflict', `This group guards ${plural(items, 'item')}. Change who can see them first.`);
  const [list] = await db()
    .select({ name: priceLists.name })
    .from(priceLists)
    .where(eq(priceLists.groupId, id));
  if (list)
    return fail(
      'conflict',
      `This group gets the price list “${list.name}”. Change or delete that list first.`,
    );
  await db().delete(groups).where(eq(groups.id, id));
  return ok(undefined);
}
