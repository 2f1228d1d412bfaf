import { writeDraft, type Document } from '@/db/repositories/content/documents';
import { queuePublishing } from '@/db/repositories/content/schedule';
import { dryRunWithin } from '@/db/savepoint';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { changedValues } from '@/domain/content/changes';
import type { Values } from '@/domain/content/fields';
import { fail, type Failure, type Result } from '@/domain/shared/result';
import { commitDocument } from './steps/commit-document';
import { editDocument } from './steps/edit-document';
import { publishDocument } from './steps/publish-document';

/** What to do once an editor's changes are in the draft. */
export type Intent =
  { then: 'keep' | 'publish' | 'version' | 'discard' | 'unschedule' } | { then: 'schedule'; at: Date };

async function schedule(
  tx: Database,
  document: Document,
  at: Date,
  author: Author,
): Promise<Failure | undefined> {
  if (at <= new Date()) return fail('invalid', 'Choose a time in the future.', 'publishAt');
  const { id } = document.row;
  // A dry run tells the editor of any problem now, while they are here to fix it.
  const refusal = await dryRunWithin(tx, () => publishDocument(tx, document, author));
  if (refusal) return refusal;
  await writeDraft(tx, id, author, { publishAt: at });
  await queuePublishing(tx, id, at);
  return undefined;
}

/** Turns the draft of unpublished content into a version, which stays unpublished. */
async function saveAsVersion(tx: Database, document: Document, author: Author): Promise<Failure | undefined> {
  const { id, active } = document.row;
  if (active)
    return fail('conflict', 'This is published, so a new version would be live. Publish it instead.');
  if (!document.values.name) return fail('invalid', 'Give it a name.', 'name');
  const refusal = await commitDocument(tx, document, author);
  if (refusal) return refusal;
  await writeDraft(tx, id, author, { changes: {} });
  return undefined;
}

async function applyIntent(
  tx: Database,
  document: Document,
  intent: Intent,
  author: Author,
): Promise<Failure | undefined> {
  const { id } = document.row;
  if (intent.then === 'publish') return publishDocument(tx, document, author);
  if (intent.then === 'schedule') return schedule(tx, document, intent.at, author);
  if (intent.then === 'version') return saveAsVersion(tx, document, author);
  if (intent.then === 'discard') await writeDraft(tx, id, author, { changes: {}, publishAt: null });
  if (intent.then === 'unschedule') await writeDraft(tx, id, author, { publishAt: null });
  return undefined;
}

/** Saves validated changes to the draft, and then applies the intent. It refuses if someone else has saved since `revision`. */
export function saveDocument(
  id: number,
  author: Author,
  { type, revision, changes }: { type: string; revision: string; changes: Values },
  intent: Intent,
): Promise<Result<Document>> {
  return editDocument(id, async (tx, document) => {
    if (document.revision !== revision || document.row.type !== type)
      return fail('conflict', 'Someone else has saved this since you opened it.');
    const values = { ...document.values, ...changes };
    await writeDraft(tx, id, author, { changes: changedValues(document.live, values) });
    return applyIntent(tx, { ...document, values }, intent, author);
  });
}
