'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { redirect } from '@/app/redirect';
import type { CheckoutState } from '@/components/checkout/use-plugin-answers';
import { formFields, sentFields, type FormState } from '@/components/ui/form-state';
import { addAddress } from '@/db/repositories/accounts/addresses';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import type { PluginAnswers } from '@/domain/basket/plugin-answers';
import { checkoutForm } from '@/domain/checkout/checkout-schema';
import { followBillingBox } from '@/domain/orders/forms';
import { orderUrl } from '@/domain/orders/order';
import { checkOutFromPage } from '@/services/checkout/check-out';
import { previewAnswers } from '@/services/checkout/consult-plugins';
import { followAddress } from '@/services/checkout/follow-address';
import { handleForm } from '../../form-action';
import { currentShopper } from '../../shopper';
import { setCodeAction } from '../basket/actions';

export async function askPluginsAction(form: FormData): Promise<PluginAnswers | undefined> {
  return previewAnswers(await currentShopper(), form instanceof FormData ? formFields(form) : {});
}

export async function followAddressAction(country: string): Promise<void> {
  await followAddress(await currentShopper(), country);
  refresh();
}

export async function placeOrderAction(_previous: FormState, form: FormData): Promise<CheckoutState> {
  return { ...(await answerCheckout(form)), answers: await askPluginsAction(form) };
}

async function answerCheckout(form: FormData): Promise<FormState> {
  // Without JavaScript, this form carries the discount code too, and the page works its total out from what was sent.
  if (form.get('intent') === 'remove-code') await setBasketCode(await currentShopper());
  else if (form.get('code')) {
    const answer = await setCodeAction({}, form);
    if (answer.problem) return answer;
  }
  const shopper = await currentShopper();
  if (form.has('intent')) {
    await followAddress(shopper, form.get('address.country'));
    return { sent: sentFields(form) };
  }
  const refusal = await handleForm(form, z.preprocess(followBillingBox, checkoutForm), async (request) => {
    const placed = await checkOutFromPage(shopper, request);
    if (!placed.ok) return placed;
    const { order, paymentUrl } = placed.value;
    if (shopper.userId && form.has('keepAddress')) await addAddress(shopper.userId, order.address);
    // Going back must not show a checkout, or a basket, that has been ordered.
    refresh();
    redirect(paymentUrl ?? orderUrl(order), paymentUrl ? 'push' : 'replace');
  });
  // Shows the new total, or whatever else has changed.
  refresh();
  return refusal;
}
