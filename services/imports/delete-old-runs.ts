import { deleteExpiredRuns } from '@/db/repositories/imports/runs';
import { deleteFile } from '@/infrastructure/files/storage';
import { runKey } from './run-files';

export async function deleteOldRuns(): Promise<void> {
  for (const id of await deleteExpiredRuns())
    await Promise.all([deleteFile(runKey(id, 'file')), deleteFile(runKey(id, 'report'))]);
}
