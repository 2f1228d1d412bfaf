'use server';

import { refresh } from 'next/cache';
import { inWords } from '@/app/form-action';
import { redirect } from '@/app/redirect';
import { textField, type FormState } from '@/components/ui/form-state';
import { orderUrl, type Order } from '@/domain/orders/order';
import { orBusy } from '@/domain/shared/busy';
import { finishTestPayment, giveUpPaying, payByCard } from '@/services/payments/pay';
import { openOrder } from '../open-order';

function orderOf(form: FormData): Promise<Order> {
  return openOrder(textField(form, 'number'), textField(form, 'token'));
}

export async function payAction(_previous: FormState, form: FormData): Promise<FormState> {
  const order = await orderOf(form);
  const result = await orBusy(form.has('giveUp') ? giveUpPaying(order) : payByCard(order));
  refresh();
  if (!result.ok) return { problem: await inWords(result.problem) };
  redirect(
    result.value.paymentUrl ?? (result.value.order.status === 'expired' ? '/basket' : orderUrl(order)),
  );
}

export async function testCardAction(_previous: FormState, form: FormData): Promise<FormState> {
  const order = await orderOf(form);
  const result = await finishTestPayment(order, !form.has('decline'));
  if (!result.ok) return { problem: await inWords(result.problem) };
  refresh();
  redirect(orderUrl(order), 'replace');
}
