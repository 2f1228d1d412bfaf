import type { Document } from '@/db/repositories/content/documents';
import type { DocumentCommand } from '@/domain/content/editing';
import type { Result } from '@/domain/shared/result';
import { steps } from './change-state';
import { cloneContent } from './clone-content';
import { convertContent } from './convert-content';
import { editDocument } from './steps/edit-document';

/** Gives the document as it then stands or, after cloning, the copy. */
export async function runCommand(
  id: number,
  command: DocumentCommand,
  userId: number,
): Promise<Result<Document>> {
  if (command.name === 'convert') return convertContent(id, command.type, userId);
  if (command.name !== 'clone') return editDocument(id, steps[command.name](userId));
  const copy = await cloneContent(id, userId);
  return copy.ok ? editDocument(copy.value, async () => undefined) : copy;
}
