import { pruneExpired, pruneUnusedUploads } from '@/db/repositories/maintenance/prune';
import { deleteUploadFiles } from '../uploads/upload-files';

/** Baskets go first, so that the uploads on their lines go in the same run. */
export async function tidyUp(): Promise<void> {
  await pruneExpired();
  for (const id of await pruneUnusedUploads()) await deleteUploadFiles(id);
}
