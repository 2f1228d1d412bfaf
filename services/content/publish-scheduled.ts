import { sql } from 'drizzle-orm';
import { writeDraft } from '@/db/repositories/content/documents';
import { editDocument } from './steps/edit-document';
import { publishDocument } from './steps/publish-document';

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
