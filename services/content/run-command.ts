import { findDocument, type Document } from '@/db/repositories/content/documents';
import type { DocumentCommand } from '@/domain/content/editing';
import { fail, ok, type Result } from '@/domain/shared/result';
import { changeState } from './change-state';
import { cloneContent } from './clone-content';
import { convertContent } from './convert-content';

/** Runs a command from the editor's "More" card. Returns the updated document or, after cloning, the copy. */
export async function runCommand(
  id: number,
  command: DocumentCommand,
  userId: number,
): Promise<Result<Document>> {
  if (command.name === 'convert') return convertContent(id, command.type, userId);
  if (command.name !== 'clone') return changeState(id, command.name, userId);
  const copy = await cloneContent(id, userId);
  if (!copy.ok) return copy;
  const document = await findDocument(copy.value);
  return document ? ok(document) : fail('not-found', 'That is no longer there.');
}
