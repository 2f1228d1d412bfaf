import { pruneExpired, pruneUnusedUploads } from '@/db/repositories/maintenance/prune';
import { chaseUnpaidTransfers } from '@/db/repositories/orders/chase-transfers';
import { deleteExpiredBuyers } from '@/db/repositories/orders/invoices';
import { deleteUnusedAttachments } from '../help-desk/attachments';
import { deleteOldRuns } from '../imports/delete-old-runs';
import { deleteUploadFiles } from '../uploads/upload-files';

/** Baskets go first, so that the uploads on their lines go in the same run. */
export async function tidyUp(): Promise<void> {
  await chaseUnpaidTransfers();
  await pruneExpired();
  await deleteExpiredBuyers();
  await deleteOldRuns();
  await deleteUnusedAttachments();
  for (const id of await pruneUnusedUploads()) await deleteUploadFiles(id);
}
