import { writeDraft, type Document } from '@/db/repositories/content/documents';
import { readVersionToRestore } from '@/db/repositories/content/history';
import { isFreeOnPurpose } from '@/db/repositories/pricing/check-prices';
import type { Author } from '@/domain/access/actor';
import { pickValues, versionFields } from '@/domain/content/fields';
import { fail, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { editDocument } from './steps/edit-document';
import { refuseIncomplete, refuseOverDraft } from './steps/refusals';
import { saveVersion } from './steps/save-version';

/** Appends a copy of an old version. The content's state, its settings and its live fields stay as they are. */
export function restoreVersion(id: number, versionId: number, author: Author): Promise<Result<Document>> {
  return editDocument(id, async (tx, document) => {
    const { row, definition, live } = document;
    const refusal = refuseOverDraft(document);
    if (refusal) return refusal;
    const old = await readVersionToRestore(tx, id, versionId);
    if (!old) return fail('not-found', 'There is no such version.');

    // A version from before a conversion may lack some of today's fields, which then keep their values.
    const restored = versionFields(definition.info).filter((field) => !field.live && field.name in old);
    const values = { ...live, ...pickValues(restored, old) };
    const incomplete = row.active && refuseIncomplete({ definition, values });
    if (incomplete)
      return fail('conflict', `That version cannot go live: ${inEnglish(incomplete.problem.detail)}`);
    const losesPrice = row.type === 'product' && row.active && values.price === 0 && live.price !== 0;
    if (losesPrice && !(await isFreeOnPurpose(tx, id))) {
      return fail(
        'conflict',
        'That version has no price, so it cannot go live. Unpublish the product first.',
      );
    }
    await writeDraft(tx, id, author, {});
    return saveVersion(tx, definition, id, values, author);
  });
}
