import { markPublished } from '@/db/repositories/content/content-rows';
import { writeDraft, type Document } from '@/db/repositories/content/documents';
import { refuseFreeByMistake } from '@/db/repositories/pricing/check-prices';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { fail, type Failure } from '@/domain/shared/result';
import { commitDocument } from './commit-document';
import { refuseIncomplete } from './refusals';

async function refuseUnpublishable(tx: Database, document: Document): Promise<Failure | undefined> {
  const { id, type, active, deletedAt } = document.row;
  if (deletedAt) return fail('conflict', 'This is in the bin. Take it out before you publish it.');
  const freeByMistake = type === 'product' && !active ? await refuseFreeByMistake(tx, id) : undefined;
  return freeByMistake ?? refuseIncomplete(document);
}

export async function publishDocument(
  tx: Database,
  document: Document,
  author?: Author,
): Promise<Failure | undefined> {
  const { id } = document.row;
  const refusal = (await refuseUnpublishable(tx, document)) ?? (await commitDocument(tx, document, author));
  if (refusal) return refusal;
  await markPublished(tx, id);
  await writeDraft(tx, id, author, { changes: {}, publishAt: null });
  return undefined;
}
