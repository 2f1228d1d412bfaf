'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { requirePermission } from '@/app/viewer';
import type { Impact } from '@/domain/catalogue/catalogue-changes';
import { offerSchema } from '@/domain/catalogue/offer';
import { parse } from '@/domain/shared/parse';
import type { Result } from '@/domain/shared/result';
import { saveOffer } from '@/services/catalogue/save-offer';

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
  const { id: userId } = await requirePermission('products:write');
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
