import { randomUUID } from 'node:crypto';
import { pruneAttachments, findUnrecordedAttachments } from '@/db/repositories/help-desk/attachments';
import type { Attachment } from '@/domain/help-desk/ticket';
import { deleteFile, putFile } from '@/infrastructure/files/storage';
import { displayName } from '../uploads/read-picture';

export function attachmentKey(id: string): string {
  return `attachments/${id}`;
}

async function deleteFiles(ids: string[]): Promise<void> {
  for (const id of ids) await deleteFile(attachmentKey(id));
}

/**
 * Stores files before `record` writes their rows, so that no row lacks its file. Afterwards it deletes any file
 * that got no row.
 */
export async function withAttachments<T>(
  files: File[],
  record: (stored: Attachment[]) => Promise<T>,
): Promise<T> {
  const stored: Attachment[] = [];
  try {
    for (const file of files) {
      const id = randomUUID();
      stored.push({ id, name: displayName(file.name), bytes: file.size });
      await putFile(attachmentKey(id), new Uint8Array(await file.arrayBuffer()));
    }
    return await record(stored);
  } finally {
    if (stored.length > 0) await deleteFiles(await findUnrecordedAttachments(stored.map(({ id }) => id)));
  }
}

export async function deleteUnusedAttachments(): Promise<void> {
  await deleteFiles(await pruneAttachments());
}
