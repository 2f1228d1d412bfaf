import { logChange } from '@/db/repositories/access/authors';
import { markUnpublished, moveToBin, takeOutOfBin } from '@/db/repositories/content/content-rows';
import { findDocument, type Document } from '@/db/repositories/content/documents';
import { isHome } from '@/db/repositories/content/paths';
import type { Author } from '@/domain/access/actor';
import { areaOfType } from '@/domain/access/permissions';
import type { Transition } from '@/domain/content/editing';
import { fail, ok, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { editDocument } from './steps/edit-document';
import { publishDocument } from './steps/publish-document';

const doneWords = { unpublish: 'Unpublished', bin: 'Moved to the bin:', undelete: 'Took out of the bin:' };

/** Publishes or unpublishes content, or moves it into or out of the bin. */
export function changeState(id: number, transition: Transition, author?: Author): Promise<Result<Document>> {
  return editDocument(id, async (tx, document) => {
    if (transition === 'publish') return publishDocument(tx, document, author);
    if (transition !== 'undelete' && isHome(document.row))
      return fail('conflict', 'The shop needs its home page.');
    const update = { unpublish: markUnpublished, bin: moveToBin, undelete: takeOutOfBin }[transition];
    await update(tx, id);
    const { type, fields } = document.row;
    await logChange(
      tx,
      author,
      areaOfType(type),
      `${doneWords[transition]} ${fields.name}`,
      type === 'product' ? { productId: id } : {},
    );
    return undefined;
  });
}

/** Does the same to several pieces of content. Each has its own transaction, so a refusal does not stop the rest. */
export async function changeStates(
  ids: number[],
  transition: Transition,
  author?: Author,
): Promise<Result<undefined>> {
  if (ids.length === 0) return fail('invalid', 'Tick at least one row first.');
  const refusals: string[] = [];
  for (const id of ids) {
    const result = await changeState(id, transition, author);
    if (result.ok) continue;
    const document = await findDocument(id);
    refusals.push(`${document?.row.fields.name ?? id}: ${inEnglish(result.problem.detail)}`);
  }
  return refusals.length > 0
    ? fail('conflict', `${ids.length - refusals.length} of ${ids.length} done. ${refusals.join(' ')}`)
    : ok(undefined);
}
