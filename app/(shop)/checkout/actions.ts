'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { echo, nestedFields, type FormState } from '@/components/ui/form-state';
import { placeOrder } from '@/db/repositories/orders/place-order';
import { checkoutRequest } from '@/domain/orders/checkout-schema';
import { orderUrl } from '@/domain/orders/order';
import { parse } from '@/domain/parse';
import { currentShopper } from '../../shopper';

export async function placeOrderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const request = parse(checkoutRequest, {
    ...Object.fromEntries(form),
    address: nestedFields(form, 'address'),
    expectedTotal: Number(form.get('expectedTotal')),
  });
  const result = request.ok ? await placeOrder(await currentShopper(), request.value) : request;
  if (result.ok) redirect(orderUrl(result.value));

  // Shows the new total, or whatever else has changed.
  refresh();
  return { problem: result.problem, sent: echo(form) };
}
