import { eq } from 'drizzle-orm';
import { findDefinition } from '@/db/content-types/registry';
import { writeDraft, type Document } from '@/db/repositories/content/documents';
import { readLastOfType } from '@/db/repositories/content/history';
import { changeAddress, freePath } from '@/db/repositories/content/paths';
import { getShop } from '@/db/repositories/settings/settings';
import { content } from '@/db/schema/content';
import { documentFields, pickValues } from '@/domain/content/fields';
import { lastSegment } from '@/domain/shared/paths';
import { fail, type Result } from '@/domain/shared/result';
import { editDocument } from './steps/edit-document';
import { refuseIncomplete, refuseOverDraft } from './steps/refusals';
import { settleVersion } from './steps/save-version';

/**
 * Makes content another type. Its id, history, comments and settings stay, and fields of the same name carry over.
 * Converting back brings back the fields that it had then.
 * If the new type needs more than it has, it is unpublished until an editor fills that in.
 */
export function convertContent(id: number, type: string, userId: number): Promise<Result<Document>> {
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
