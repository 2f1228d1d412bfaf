import { eq, sql } from 'drizzle-orm';
import { findDefinition } from '@/db/content-types/registry';
import { findDocument, writeDraft, type Document } from '@/db/repositories/content/documents';
import { readLastOfType } from '@/db/repositories/content/history';
import { branchOf, changeAddress, freePath, isHome } from '@/db/repositories/content/paths';
import { getShop } from '@/db/repositories/settings/settings';
import { content } from '@/db/schema/content';
import type { DocumentCommand, Transition } from '@/domain/content/editing';
import { documentFields, pickValues } from '@/domain/content/fields';
import { lastSegment } from '@/domain/shared/paths';
import { fail, ok, type Result } from '@/domain/shared/result';
import { settleVersion } from './commit';
import { cloneContent } from './create';
import { editDocument, type Step } from './edit-document';
import { publishDocument, refuseIncomplete, refuseOverDraft } from './publish';

const HOME_STAYS = 'The shop needs its home page.';

const steps: Record<Transition, (userId?: number) => Step> = {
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

/**
 * Makes content another type. Its id, history, comments and settings stay, and fields of the same name carry over.
 * Converting back brings back the fields that it had then.
 * If the new type needs more than it has, it is unpublished until an editor fills that in.
 */
function convertContent(id: number, type: string, userId: number): Promise<Result<Document>> {
  return editDocument(id, async (tx, document) => {
    const { row, definition: from, live } = document;
    const definition = findDefinition(type);
    if (!definition || definition === from || definition.info.fixedType || from.info.fixedType)
      return fail('invalid', 'It cannot become that type.');
    if (await tx.$count(content, eq(content.parentId, id)))
      return fail('conflict', 'Move the pages below it first, including any in the bin.');

    const refusal =
      refuseOverDraft(document) ??
      (await changeAddress(tx, row, { type, path: await freePath(tx, type, lastSegment(row.path)) }));
    if (refusal) return refusal;
    const initial = definition.initial?.({ shop: await getShop(tx), author: '' });
    const values = pickValues(documentFields(definition.info), {
      ...initial,
      ...(await readLastOfType(tx, id, type)),
      ...live,
    });
    // It leaves the pages that restricted it, so it must not go public before an editor has looked at its access.
    const losesRestriction = row.restrictedBy.length > 0;
    const active = row.active && !losesRestriction && !refuseIncomplete({ definition, values });
    await tx
      .update(content)
      .set({ parentId: null, inheritsAccess: true, restrictedBy: [], active })
      .where(eq(content.id, id));
    await writeDraft(tx, id, userId, { publishAt: null });
    return settleVersion(tx, definition, id, values, userId);
  });
}

/** Gives the document as it then stands or, after cloning, the copy. */
export async function runCommand(
  id: number,
  command: DocumentCommand,
  userId: number,
): Promise<Result<Document>> {
  if (command.name === 'convert') return convertContent(id, command.type, userId);
  if (command.name !== 'clone') return editDocument(id, steps[command.name](userId));
  const copy = await cloneContent(id, userId);
  return copy.ok ? editDocument(copy.value, async () => undefined) : copy;
}
