'use server';

import { refresh } from 'next/cache';
import { requirePermission } from '@/app/viewer';
import { saveShop } from '@/db/repositories/settings/settings';
import { appearance, shopIdentity } from '@/domain/settings/appearance';
import { parse } from '@/domain/shared/parse';
import { ok, type Result } from '@/domain/shared/result';

export async function saveAppearanceAction(look: unknown): Promise<Result<unknown>> {
  const user = await requirePermission('content:write');
  const parsedIdentity = parse(shopIdentity, look);
  if (!parsedIdentity.ok) return parsedIdentity;
  const parsedAppearance = parse(appearance, look);
  if (!parsedAppearance.ok) return parsedAppearance;
  refresh();
  await saveShop({ ...parsedIdentity.value, appearance: parsedAppearance.value }, user, 'content');
  return ok(undefined);
}
