'use server';

import { refresh } from 'next/cache';
import { notFound, redirect } from 'next/navigation';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { currentShopper } from '@/app/shopper';
import { requirePermission } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { amendOrder } from '@/db/repositories/orders/amend-order';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import { orderCommand, seenOrder } from '@/domain/orders/commands';
import { followBillingBox } from '@/domain/orders/forms';
import { adminOrderUrl } from '@/domain/orders/order';
import { runOrderCommandAs } from '@/services/orders/run-command';
import { readOptionsForm } from '@/services/uploads/read-options-form';

export async function orderCommandAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('work:write');
  const { currency } = (await findAnyOrder(textField(form, 'number'))) ?? notFound();
  refresh();
  const schema = z.preprocess(followBillingBox, seenOrder.and(orderCommand(currency)));
  return handleForm(form, schema, ({ number, revision, ...command }) =>
    runOrderCommandAs(user, { number, revision }, command),
  );
}

const amendment = seenOrder.extend({ lineId: z.uuid(), keepPrice: z.stringbool().default(false) });

export async function amendAction(_previous: FormState, form: FormData): Promise<FormState> {
  const { id: userId } = await requirePermission('orders:write');
  const { fields: options, problem } = await readOptionsForm(await currentShopper(), form);
  refresh();
  return handleForm(form, amendment, async ({ number, revision, ...correction }) => {
    const amended = problem
      ? { ok: false as const, problem }
      : await amendOrder({ userId, number, revision }, { ...correction, options });
    return amended.ok ? redirect(adminOrderUrl(amended.value)) : amended;
  });
}
