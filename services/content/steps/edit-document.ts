import { lockDocument, readDocument, type Document } from '@/db/repositories/content/documents';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { transact, type Database } from '@/db/transaction';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

type Edit = (tx: Database, document: Document) => Promise<Failure | undefined>;

/** Locks a document and edits it in one transaction. Returns the edit's refusal, or else the updated document. */
export function editDocument(id: number, edit: Edit): Promise<Result<Document>> {
  return transact(async (tx) => {
    // Paths, tags and trees are shared between documents, so only one edit may run at a time.
    await lockCatalogue(tx);
    const document = await lockDocument(tx, id);
    if (!document) return fail('not-found', 'That is no longer there.');
    const refusal = await edit(tx, document);
    return refusal ?? ok((await readDocument(tx, id)) ?? document);
  });
}
