import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import type { TypeInfo } from '@/domain/content/fields';
import { only, type Database } from '../../client';
import { content } from '../../schema/content';
import { branchOf } from './tree';

type NewContent = Pick<typeof content.$inferInsert, 'path' | 'parentId' | 'authorId'>;

/** Inserts content that has no version yet, and returns its id. A page or category goes after all the others. */
export async function insertUnpublished(tx: Database, info: TypeInfo, row: NewContent): Promise<number> {
  const nextPosition = sql`(select coalesce(max(position), 0) + 1 from content where type = ${info.type})`;
  const inserted = await tx
    .insert(content)
    .values({ ...row, type: info.type, position: info.hierarchical ? nextPosition : 0, active: false })
    .returning({ id: content.id });
  return only(inserted).id;
}

export async function markPublished(tx: Database, id: number): Promise<void> {
  await tx
    .update(content)
    .set({ active: true, publishedAt: sql`coalesce(${content.publishedAt}, now())` })
    .where(eq(content.id, id));
}

export async function markUnpublished(tx: Database, id: number): Promise<void> {
  await tx.update(content).set({ active: false }).where(eq(content.id, id));
}

/** Bins content and its descendants. They all get the same time, by which `takeOutOfBin` finds them again. */
export async function moveToBin(tx: Database, id: number): Promise<void> {
  await tx
    .update(content)
    .set({ deletedAt: sql`now()` })
    .where(and(isNull(content.deletedAt), inArray(content.id, branchOf(id))));
}

/** Takes content out of the bin, with the descendants that were binned with it and the ancestors that it needs. */
export async function takeOutOfBin(tx: Database, id: number): Promise<void> {
  await tx.execute(sql`
    with recursive ancestors as (
      select parent_id as id from content where id = ${id}
      union all select parent_id from ancestors join content using (id)
    )
    update content set deleted_at = null
    where id in (select id from ancestors)
      or (id in ${branchOf(id)} and deleted_at = (select deleted_at from content where id = ${id}))`);
}
