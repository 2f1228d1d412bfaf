'use server';

import { refresh } from 'next/cache';
import { handleForm } from '@/app/form-action';
import { clientIp, currentSession, requireUser } from '@/app/viewer';
import { fileFields, textField, type FormState } from '@/components/ui/form-state';
import { newQuestion, newReply } from '@/domain/help-desk/ticket';
import { readId } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { addToQuestion, askQuestion } from '@/services/help-desk/ask';
import { openOrder } from '../../orders/open-order';

/** Anyone may ask, but only about an order that they can open. */
export async function askAction(_previous: FormState, form: FormData): Promise<FormState> {
  const order = form.has('order')
    ? await openOrder(textField(form, 'order'), textField(form, 'token'))
    : undefined;
  const asker = { user: (await currentSession())?.user, ip: await clientIp() };
  return handleForm(form, newQuestion, (question) =>
    askQuestion(question, { ...asker, orderId: order?.id, files: fileFields(form, 'files') }),
  );
}

export async function addToQuestionAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser('/account/questions');
  const sent = { ip: await clientIp(), files: fileFields(form, 'files') };
  refresh();
  return handleForm(
    form,
    newReply,
    ({ body }) => addToQuestion(user, readId(form.get('id')), body, sent),
    message('conversation.sent'),
  );
}
