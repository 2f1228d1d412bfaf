import { eq, sql } from 'drizzle-orm';
import { hasDraftedVersion, writeDraft, type Document } from '@/db/repositories/content/documents';
import { queuePublishing } from '@/db/repositories/content/schedule';
import { refuseFreeByMistake } from '@/db/repositories/pricing/check-prices';
import { content } from '@/db/schema/content';
import type { Database } from '@/db/transaction';
import { changedValues } from '@/domain/content/changes';
import { checkComplete } from '@/domain/content/check-document';
import type { Values } from '@/domain/content/fields';
import { fail, invalid, type Failure, type Result } from '@/domain/shared/result';
import { commitDocument } from './commit';
import { editDocument } from './edit-document';

export function refuseIncomplete({
  definition,
  values,
}: Pick<Document, 'definition' | 'values'>): Failure | undefined {
  const errors = { ...definition.check?.(values), ...checkComplete(definition.info, values) };
  return Object.keys(errors).length > 0 ? invalid(errors) : undefined;
}

/** For steps that make a version of their own, which the draft would then hide or be lost under. */
export function refuseOverDraft(document: Document): Failure | undefined {
  const keepIt = document.row.active ? 'Publish it' : 'Save it as a version';
  return hasDraftedVersion(document)
    ? fail('conflict', `There is a draft. ${keepIt}, or discard it, first.`)
    : undefined;
}

async function refuseUnready(tx: Database, document: Document): Promise<Failure | undefined> {
  const { id, type, active, deletedAt } = document.row;
  if (deletedAt) return fail('conflict', 'This is in the bin. Take it out before you publish it.');
  const free = type === 'product' && !active ? await refuseFreeByMistake(tx, id) : undefined;
  return free ?? refuseIncomplete(document);
}

export async function publishDocument(
  tx: Database,
  document: Document,
  userId?: number,
): Promise<Failure | undefined> {
  const { id } = document.row;
  const refusal = (await refuseUnready(tx, document)) ?? (await commitDocument(tx, document, userId));
  if (refusal) return refusal;
  await tx
    .update(content)
    .set({ active: true, publishedAt: sql`coalesce(published_at, now())` })
    .where(eq(content.id, id));
  await writeDraft(tx, id, userId, { changes: {}, publishAt: null });
  return undefined;
}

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

/** Publishes a draft whose time has come. One that no longer can be stays a draft, with the reason. */
export async function publishScheduled(id: number): Promise<void> {
  const result = await editDocument(id, async (tx, document) => {
    const { publishAt, userId } = document.draft ?? {};
    const due =
      publishAt &&
      (await tx.execute(sql`select 1 where clock_timestamp() >= ${publishAt.toISOString()}`)).length > 0;
    return due ? publishDocument(tx, document, userId ?? undefined) : undefined;
  });
  if (result.ok) return;
  await editDocument(
    id,
    async (tx, { draft }) =>
      void (await writeDraft(tx, id, draft?.userId ?? undefined, {
        publishAt: null,
        scheduleError: result.problem.detail,
      })),
  );
}
