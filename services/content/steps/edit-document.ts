import { lockDocument, readDocument, type Document } from '@/db/repositories/content/documents';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { transact, type Database } from '@/db/transaction';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

export type Step = (tx: Database, document: Document) => Promise<Failure | undefined>;

/** Runs one step on a locked document, all or nothing, and gives the document as it then stands. */
export function editDocument(id: number, step: Step): Promise<Result<Document>> {
  return transact(async (tx) => {
    // Paths, tags and trees span documents, so their editors take turns.
    await lockCatalogue(tx);
    const document = await lockDocument(tx, id);
    if (!document) return fail('not-found', 'That is no longer there.');
    return (await step(tx, document)) ?? ok((await readDocument(tx, id)) ?? document);
  });
}
