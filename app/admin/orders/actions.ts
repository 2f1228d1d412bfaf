'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requireRole } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { markPaid } from '@/db/repositories/orders/manage-orders';
import { isOrderNumber } from '@/domain/orders/order';
import { ok } from '@/domain/result';

export async function markPaidAction(_previous: FormState, form: FormData): Promise<FormState> {
  await requireRole('editor');
  refresh();
  return handleForm(form, z.object({ number: z.string().refine(isOrderNumber) }), async ({ number }) =>
    ok(await markPaid(number)),
  );
}
