'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { requireRole } from '@/app/viewer';
import { saveOffer } from '@/db/repositories/editing/save-offer';
import type { Impact } from '@/domain/editing/catalogue-changes';
import { offerSchema } from '@/domain/editing/offer';
import { parse } from '@/domain/parse';
import type { Result } from '@/domain/result';

const request = z.object({
  productId: z.int32(),
  offers: z.object({ opened: offerSchema, draft: offerSchema }),
  confirmed: z.boolean(),
});

export async function saveOfferAction(
  productId: unknown,
  offers: unknown,
  confirmed: unknown,
): Promise<Result<Impact>> {
  const { id: userId } = await requireRole('editor');
  const input = parse(request, { productId, offers, confirmed });
  if (!input.ok) return input;
  const result = await saveOffer(
    { userId, confirmed: input.value.confirmed },
    input.value.productId,
    input.value.offers,
  );
  if (result.ok && confirmed) refresh();
  return result;
}
