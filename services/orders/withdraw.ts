import { findAnyOrder } from '@/db/repositories/orders/find-order';
import { recordWithdrawal } from '@/db/repositories/orders/record-withdrawal';
import { offersWithdrawal } from '@/domain/legal/legal';
import type { WithdrawalForm } from '@/domain/orders/forms';
import type { Order } from '@/domain/orders/order';
import { canWithdraw, timeOfReceipt } from '@/domain/orders/withdrawal';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { email } from '@/domain/shared/typed-text';
import { limitRate } from '../accounts/rate-limit';
import { currentTranslator } from '../words/current-translator';

/** The first step, which changes nothing. An order's number and e-mail address together stand in for a sign-in. */
export async function findOrderToWithdraw(form: WithdrawalForm, ip: string): Promise<Result<Order>> {
  const limited = await limitRate('withdrawal', form.email, ip);
  if (limited) return limited;
  const order = await findAnyOrder(form.number);
  if (!order || email.safeParse(order.email).data !== form.email)
    return fail('not-found', message('withdrawal.noOrderWithThoseDetails'));
  if (!offersWithdrawal(order.legal)) return fail('not-found', message('withdrawal.contactUsAboutThisOrder'));
  return canWithdraw(order) ? ok(order) : fail('conflict', message('withdrawal.thisOrderHasAlreadyEnded'));
}

/** The confirming step. Gives the date and time of receipt, in words. */
export async function withdraw(form: WithdrawalForm, ip: string): Promise<Result<string>> {
  const found = await findOrderToWithdraw(form, ip);
  const recorded = found.ok ? await recordWithdrawal(found.value.id, form) : found;
  if (!recorded.ok) return recorded;
  const withdrawal = recorded.value.withdrawals.find(({ items }) => items === form.items);
  if (!withdrawal) throw new Error('A withdrawal that was just recorded is not on its order.');
  return ok(timeOfReceipt(withdrawal, await currentTranslator(recorded.value)));
}
