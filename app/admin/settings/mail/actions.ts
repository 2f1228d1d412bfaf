'use server';

import { refresh } from 'next/cache';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { formFields, sentFields, type FormState } from '@/components/ui/form-state';
import { EVERYTHING } from '@/domain/access/permissions';
import { mailboxForm } from '@/domain/help-desk/mailbox';
import { mailServerForm, testRecipientForm } from '@/domain/mail/mail-server';
import { parse } from '@/domain/shared/parse';
import { plural } from '@/domain/shared/plural';
import type { Result } from '@/domain/shared/result';
import { removeMailbox, saveMailbox, testMailbox } from '@/services/help-desk/set-mailbox';
import { removeMailServer, saveMailServer, sendTestMail } from '@/services/mail/set-mail-server';

const NOT_SAVED = 'A test changes nothing, so press Save to use these settings.';

/** A test saves nothing, so it gives back what was typed even when it succeeds. */
async function testAnswer<T>(
  form: FormData,
  result: Result<T>,
  describe: (value: T) => string,
): Promise<FormState> {
  return result.ok ? { notices: [describe(result.value)], sent: sentFields(form) } : formAnswer(form, result);
}

function describeSent(answer: string): string {
  return `The mail server took the test message, and answered “${answer}”.`;
}

export async function saveMailServerAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(EVERYTHING);
  if (form.has('test')) {
    const input = parse(mailServerForm.extend(testRecipientForm.shape), formFields(form));
    const sent = input.ok ? await sendTestMail(user, input.value.testTo, input.value) : input;
    return testAnswer(form, sent, (answer) => `${describeSent(answer)} ${NOT_SAVED}`);
  }
  refresh();
  if (form.has('delete'))
    return formAnswer(form, await removeMailServer(user), 'Mail now waits in the outbox.');
  return handleForm(
    form,
    mailServerForm,
    (typed) => saveMailServer(user, typed),
    'Saved. Mail now goes through this server.',
  );
}

export async function testMailAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(EVERYTHING);
  const input = parse(testRecipientForm, formFields(form));
  return testAnswer(form, input.ok ? await sendTestMail(user, input.value.testTo) : input, describeSent);
}

export async function saveMailboxAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(EVERYTHING);
  if (form.has('test')) {
    const input = parse(mailboxForm, formFields(form));
    const seen = input.ok ? await testMailbox(user, input.value) : input;
    return testAnswer(
      form,
      seen,
      ({ count }) => `It works, and the folder has ${plural(count, 'message')}. ${NOT_SAVED}`,
    );
  }
  refresh();
  if (form.has('delete')) return formAnswer(form, await removeMailbox(user), 'Disconnected.');
  return handleForm(form, mailboxForm, (typed) => saveMailbox(user, typed), 'Saved.');
}
