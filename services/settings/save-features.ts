import { enableTypes } from '@/db/repositories/content/types';
import { updateShop } from '@/db/repositories/settings/settings';
import type { Shop } from '@/db/schema/settings';
import { transact } from '@/db/transaction';
import { ok, type Result } from '@/domain/shared/result';

/** Saves which features and which types of content are switched on. */
export function saveFeatures(
  settings: Pick<Shop, 'autoApprove' | 'featuresOff'>,
  enabledTypes: string[],
): Promise<Result<void>> {
  return transact(async (tx) => {
    await updateShop(tx, settings);
    await enableTypes(tx, enabledTypes);
    return ok(undefined);
  });
}
