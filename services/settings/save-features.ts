import { logChange } from '@/db/repositories/access/authors';
import { enableTypes } from '@/db/repositories/content/types';
import { updateShop } from '@/db/repositories/settings/settings';
import type { Shop } from '@/db/schema/settings';
import { transact } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { ok, type Result } from '@/domain/shared/result';

/** Saves which features and which types of content are switched on. */
export function saveFeatures(
  settings: Pick<Shop, 'autoApprove' | 'featuresOff'>,
  enabledTypes: string[],
  author?: Author,
): Promise<Result<void>> {
  return transact(async (tx) => {
    await updateShop(tx, settings, author);
    await enableTypes(tx, enabledTypes);
    await logChange(
      tx,
      author,
      'settings',
      `Saved the features, with these types of content: ${enabledTypes.join(', ') || 'none'}`,
    );
    return ok(undefined);
  });
}
