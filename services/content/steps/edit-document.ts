import { lockDocument, readDocument, type Document } from '@/db/repositories/content/documents';
import { recordProductEvents } from '@/db/repositories/events/record-events';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { transact, type Database } from '@/db/transaction';
import type { ProductEventType } from '@/domain/events/event';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';

type Edit = (tx: Database, document: Document) => Promise<Failure | undefined>;

/** An edit that changes only a product's draft is no event. */
function productEventBetween(before: Document, after: Document): ProductEventType | undefined {
  const [was, is] = [before, after].map(({ row }) => row.type === 'product' && !row.deletedAt);
  if (was !== is) return is ? 'product.created' : 'product.deleted';
  const stateOf = ({ row, live }: Document): unknown => [row.active, row.path, live];
  return is && !same(stateOf(before), stateOf(after)) ? 'product.updated' : undefined;
}

/** Locks a document and edits it in one transaction. Returns the edit's refusal, or else the updated document. */
export function editDocument(id: number, edit: Edit): Promise<Result<Document>> {
  return transact(async (tx) => {
    // Paths, tags and trees are shared between documents, so only one edit may run at a time.
    await lockCatalogue(tx);
    const document = await lockDocument(tx, id);
    if (!document) return fail('not-found', 'That is no longer there.');
    const refusal = await edit(tx, document);
    if (refusal) return refusal;
    const edited = (await readDocument(tx, id)) ?? document;
    const event = productEventBetween(document, edited);
    if (event) await recordProductEvents(tx, event, [id]);
    return ok(edited);
  });
}
