import { pruneIdempotencyKeys } from '@/db/repositories/integrations/idempotency-keys';
import { stampAllLists } from '@/db/repositories/integrations/list-updated';
import { pruneExpired, pruneUnusedUploads } from '@/db/repositories/maintenance/prune';
import { chaseUnpaidTransfers } from '@/db/repositories/orders/chase-transfers';
import { deleteExpiredBuyers } from '@/db/repositories/orders/invoices';
import { pruneListingSets } from '@/db/repositories/pricing/listing-sets';
import { forgetCountedSales } from '@/db/repositories/products/forget-sales';
import { deleteUnusedAttachments } from '../help-desk/attachments';
import { deleteOldRuns } from '../imports/delete-old-runs';
import { deleteUploadFiles } from '../uploads/upload-files';

/** Expired baskets are deleted before unused uploads, so that the uploads on their lines are deleted in the same run. */
export async function tidyUp(): Promise<void> {
  await chaseUnpaidTransfers();
  await pruneExpired();
  await pruneIdempotencyKeys();
  await stampAllLists();
  await deleteExpiredBuyers();
  await deleteOldRuns();
  await deleteUnusedAttachments();
  for (const id of await pruneUnusedUploads()) await deleteUploadFiles(id);
  // These come last, as they wait for any import that is running.
  await forgetCountedSales();
  await pruneListingSets();
}
