'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import type { FormState } from '@/components/ui/form-state';
import { addAddress } from '@/db/repositories/accounts/addresses';
import { placeOrder } from '@/db/repositories/orders/place-order';
import { checkoutForm } from '@/domain/orders/checkout-schema';
import { orderUrl } from '@/domain/orders/order';
import { handleForm } from '../../form-action';
import { currentShopper } from '../../shopper';

export async function placeOrderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await currentShopper();
  const refusal = await handleForm(form, checkoutForm, async (request) => {
    const placed = await placeOrder(shopper, request);
    if (!placed.ok) return placed;
    if (shopper.userId && form.has('keepAddress')) await addAddress(shopper.userId, request.address);
    // Going back must not show a checkout, or a basket, that has been ordered.
    refresh();
    redirect(orderUrl(placed.value), 'replace');
  });
  // Shows the new total, or whatever else has changed.
  refresh();
  return refusal;
}
