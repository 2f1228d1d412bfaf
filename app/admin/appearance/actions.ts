'use server';

import { refresh } from 'next/cache';
import { requireRole } from '@/app/viewer';
import { saveShop } from '@/db/repositories/settings/settings';
import { appearance, shopIdentity } from '@/domain/settings/appearance';
import { parse } from '@/domain/shared/parse';
import { ok, type Result } from '@/domain/shared/result';

export async function saveAppearanceAction(look: unknown): Promise<Result<unknown>> {
  await requireRole('editor');
  const [named, styled] = [parse(shopIdentity, look), parse(appearance, look)];
  if (!named.ok) return named;
  if (!styled.ok) return styled;
  refresh();
  return ok(await saveShop({ ...named.value, appearance: styled.value }));
}
