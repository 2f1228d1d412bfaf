import type { z } from 'zod';
import { listPublicPages } from '@/db/repositories/legal/legal';
import { saveShop } from '@/db/repositories/settings/settings';
import type { Author } from '@/domain/access/actor';
import type { legalForm } from '@/domain/legal/forms';
import { fail, ok, type Result } from '@/domain/shared/result';

export async function saveLegal(settings: z.infer<typeof legalForm>, author?: Author): Promise<Result<void>> {
  const publicIds = (await listPublicPages()).map(({ id }) => id);
  for (const field of ['termsPageId', 'privacyPageId', 'returnsPageId', 'imprintPageId'] as const) {
    const id = settings[field];
    if (id && !publicIds.includes(id))
      return fail('invalid', 'Visitors can no longer read that page.', field);
  }
  if (settings.termsTickBox && !settings.termsPageId)
    return fail('invalid', 'Pick the terms that shoppers are to tick.', 'termsPageId');
  await saveShop(settings, author);
  return ok(undefined);
}
