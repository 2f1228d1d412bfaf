import { sql } from 'drizzle-orm';
import { writeDraft, type Document } from '@/db/repositories/content/documents';
import { queuePublishing } from '@/db/repositories/content/schedule';
import type { Database } from '@/db/transaction';
import { changedValues } from '@/domain/content/changes';
import type { Values } from '@/domain/content/fields';
import { fail, invalid, type Failure, type Result } from '@/domain/shared/result';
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
  userId: number,
): Promise<Failure | undefined> {
  if (at <= new Date()) return fail('invalid', 'Choose a time in the future.', 'publishAt');
  const { id } = document.row;
  // Tried now and undone, so that the editor hears of a fault while they are here to mend it.
  await tx.execute(sql`savepoint trial`);
  const refusal = await publishDocument(tx, document, userId);
  await tx.execute(sql`rollback to savepoint trial`);
  if (refusal) return refusal;
  await writeDraft(tx, id, userId, { publishAt: at });
  await queuePublishing(tx, id, at);
  return undefined;
}

async function carryOut(
  tx: Database,
  document: Document,
  intent: Intent,
  userId: number,
): Promise<Failure | undefined> {
  const { id, active } = document.row;
  if (intent.then === 'publish') return publishDocument(tx, document, userId);
  if (intent.then === 'schedule') return schedule(tx, document, intent.at, userId);
  if (intent.then === 'version') {
    if (active)
      return fail('conflict', 'This is published, so a new version would be live. Publish it instead.');
    const refusal = document.values.name
      ? await commitDocument(tx, document, userId)
      : fail('invalid', 'Give it a name.', 'name');
    if (refusal) return refusal;
    await writeDraft(tx, id, userId, { changes: {} });
  }
  if (intent.then === 'discard') await writeDraft(tx, id, userId, { changes: {}, publishAt: null });
  if (intent.then === 'unschedule') await writeDraft(tx, id, userId, { publishAt: null });
  return undefined;
}

/** Saves checked changes to the draft, unless someone else has saved since `revision`, and then does what was asked. */
export function saveDocument(
  id: number,
  userId: number,
  { type, revision, changes }: { type: string; revision: string; changes: Values },
  intent: Intent,
): Promise<Result<Document>> {
  return editDocument(id, async (tx, document) => {
    if (document.revision !== revision || document.row.type !== type)
      return fail('conflict', 'Someone else has saved this since you opened it.');
    const values = { ...document.values, ...changes };
    await writeDraft(tx, id, userId, { changes: changedValues(document.live, values) });
    return carryOut(tx, { ...document, values }, intent, userId);
  });
}
