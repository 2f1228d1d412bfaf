'use server';

import { formAnswer } from '@/app/form-action';
import { getTranslator } from '@/app/translator';
import { clientIp } from '@/app/viewer';
import { sentFields, formFields, type FormState } from '@/components/ui/form-state';
import { withdrawalForm } from '@/domain/orders/forms';
import { orBusy } from '@/domain/shared/busy';
import { parse } from '@/domain/shared/parse';
import { findOrderToWithdraw, withdraw } from '@/services/orders/withdraw';

/** Serves each step of the form. The button that was pressed says which. */
export async function withdrawAction(_previous: FormState, form: FormData): Promise<FormState> {
  const sent = sentFields(form);
  const step = form.get('step');
  if (step === 'edit') return { sent };
  const statement = parse(withdrawalForm, formFields(form));
  if (!statement.ok) return formAnswer(form, statement);

  const ip = await clientIp();
  if (step !== 'confirm') {
    const found = await findOrderToWithdraw(statement.value, ip);
    return found.ok ? { sent } : formAnswer(form, found);
  }
  const received = await orBusy(withdraw(statement.value, ip));
  const t = await getTranslator();
  return received.ok
    ? { sent, notices: [t('withdrawal.weReceivedItOn', { time: received.value })] }
    : formAnswer(form, received);
}
