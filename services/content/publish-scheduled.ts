import { writeDraft } from '@/db/repositories/content/documents';
import { isDraftDue } from '@/db/repositories/content/schedule';
import { authorOf } from '@/domain/access/actor';
import { inEnglish } from '@/domain/words/english';
import { editDocument } from './steps/edit-document';
import { publishDocument } from './steps/publish-document';

/** Publishes a draft if its time has come. If that is refused, it stays a draft, and the reason is saved for the editor. */
export async function publishScheduled(id: number): Promise<void> {
  const result = await editDocument(id, async (tx, document) => {
    if (!(await isDraftDue(tx, id))) return undefined;
    return publishDocument(tx, document, authorOf(document.draft));
  });
  if (result.ok) return;
  await editDocument(id, async (tx, { draft }) => {
    const scheduleError = inEnglish(result.problem.detail);
    await writeDraft(tx, id, authorOf(draft), { publishAt: null, scheduleError });
    return undefined;
  });
}
