import { eq, sql } from 'drizzle-orm';
import { findDocument } from '@/db/repositories/content/documents';
import { branchOf, isHome } from '@/db/repositories/content/paths';
import { content } from '@/db/schema/content';
import type { Transition } from '@/domain/content/editing';
import { fail, ok, type Result } from '@/domain/shared/result';
import { editDocument, type Step } from './steps/edit-document';
import { publishDocument } from './steps/publish-document';

const HOME_STAYS = 'The shop needs its home page.';

export const steps: Record<Transition, (userId?: number) => Step> = {
  publish: (userId) => (tx, document) => publishDocument(tx, document, userId),

  unpublish:
    () =>
    async (tx, { row }) => {
      if (isHome(row)) return fail('conflict', HOME_STAYS);
      await tx.update(content).set({ active: false }).where(eq(content.id, row.id));
    },

  /** What lies below goes too, with the same stamp, so that it comes back together. */
  bin:
    () =>
    async (tx, { row }) => {
      if (isHome(row)) return fail('conflict', HOME_STAYS);
      await tx.execute(
        sql`update content set deleted_at = now() where deleted_at is null and id in ${branchOf(row.id)}`,
      );
    },

  /** Its parents come out too, since it cannot hang from nothing. */
  undelete:
    () =>
    async (tx, { row }) => {
      await tx.execute(sql`
      with recursive above as (select ${row.parentId}::int as id union all select parent_id from above join content using (id))
      update content set deleted_at = null where id in (select id from above)
        or (id in ${branchOf(row.id)} and deleted_at = (select deleted_at from content where id = ${row.id}))`);
    },
};

/** Takes each of several pieces of content through one transition. One that is refused does not hold up the rest. */
export async function changeStates(
  ids: number[],
  transition: Transition,
  userId?: number,
): Promise<Result<undefined>> {
  if (ids.length === 0) return fail('invalid', 'Tick at least one row first.');
  const refusals: string[] = [];
  for (const id of ids) {
    const result = await editDocument(id, steps[transition](userId));
    if (!result.ok)
      refusals.push(`${(await findDocument(id))?.row.fields.name ?? id}: ${result.problem.detail}`);
  }
  return refusals.length > 0
    ? fail('conflict', `${ids.length - refusals.length} of ${ids.length} done. ${refusals.join(' ')}`)
    : ok(undefined);
}
