import { findDefinition } from '@/db/content-types/registry';
import { markUnpublished } from '@/db/repositories/content/content-rows';
import { writeDraft, type Document } from '@/db/repositories/content/documents';
import { readLastOfType } from '@/db/repositories/content/history';
import { changePath, findFreePath } from '@/db/repositories/content/paths';
import { detachFromParent, hasChildren } from '@/db/repositories/content/tree';
import { getShop } from '@/db/repositories/settings/settings';
import type { Author } from '@/domain/access/actor';
import { documentFields, pickValues } from '@/domain/content/fields';
import { lastSegment } from '@/domain/shared/paths';
import { fail, type Result } from '@/domain/shared/result';
import { editDocument } from './steps/edit-document';
import { refuseIncomplete, refuseOverDraft } from './steps/refusals';
import { saveVersion } from './steps/save-version';

/**
 * Converts content to another type. Its id, history, comments and settings stay, and fields of the same name carry over.
 * If it has been of that type before, the other fields get the values that they had then.
 * If a required field is still empty, it is unpublished until an editor fills that in.
 */
export function convertContent(id: number, type: string, author: Author): Promise<Result<Document>> {
  return editDocument(id, async (tx, document) => {
    const { row, definition: current, live } = document;
    const definition = findDefinition(type);
    if (!definition || definition === current || definition.info.fixedType || current.info.fixedType)
      return fail('invalid', 'It cannot become that type.');
    if (await hasChildren(tx, id))
      return fail('conflict', 'Move the pages below it first, including any in the bin.');

    const refusal =
      refuseOverDraft(document) ??
      (await changePath(tx, row, { type, path: await findFreePath(tx, type, lastSegment(row.path)) }));
    if (refusal) return refusal;
    const initial = definition.initial?.({ shop: await getShop(tx), author: '' });
    const values = pickValues(documentFields(definition.info), {
      ...initial,
      ...(await readLastOfType(tx, id, type)),
      ...live,
    });
    await detachFromParent(tx, id);
    // Without the restrictions of its ancestors, it must not go public before an editor has looked at its access.
    const losesRestriction = row.restrictedBy.length > 0;
    if (row.active && (losesRestriction || refuseIncomplete({ definition, values })))
      await markUnpublished(tx, id);
    await writeDraft(tx, id, author, { publishAt: null });
    return saveVersion(tx, definition, id, values, author);
  });
}
