import { findDocument, type Document } from '@/db/repositories/content/documents';
import type { Author } from '@/domain/access/actor';
import type { DocumentCommand } from '@/domain/content/editing';
import { fail, ok, type Result } from '@/domain/shared/result';
import { changeState } from './change-state';
import { cloneContent } from './clone-content';
import { convertContent } from './convert-content';

/** Runs a command from the editor's "More" card. Returns the updated document or, after cloning, the copy. */
export async function runCommand(
  id: number,
  command: DocumentCommand,
  author: Author,
): Promise<Result<Document>> {
  if (command.name === 'convert') return convertContent(id, command.type, author);
  if (command.name !== 'clone') return changeState(id, command.name, author);
  const copy = await cloneContent(id, author);
  if (!copy.ok) return copy;
  const document = await findDocument(copy.value);
  return document ? ok(document) : fail('not-found', 'That is no longer there.');
}
