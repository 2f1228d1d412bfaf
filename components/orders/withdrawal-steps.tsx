'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { WithdrawalForm } from '@/domain/orders/forms';
import { statementOf } from '@/domain/orders/withdrawal';
import { FormArea, FormMessages, FormText, SentValue, Submit, useFormAnswer } from '../ui/action-form';
import { sentValue } from '../ui/form-state';
import { rich } from '../words/rich';

type Known = Partial<WithdrawalForm>;

const FIELDS = ['name', 'number', 'email', 'items'] as const;

function Details({ known }: { known: Known }): ReactNode {
  const t = useTranslator();
  return (
    <div className="space-y-4">
      <p className="text-lg text-muted">{t('withdrawal.youCanUsuallyWithdraw')}</p>
      <FormText label={t('withdrawal.yourName')} name="name" autoComplete="name" defaultValue={known.name} />
      <div className="grid items-start gap-4 sm:grid-cols-[1fr_2fr]">
        <FormText
          label={t('withdrawal.orderNumber')}
          name="number"
          autoComplete="off"
          defaultValue={known.number}
        />
        <FormText
          label={t('withdrawal.emailOnTheOrder')}
          name="email"
          type="email"
          autoComplete="email"
          defaultValue={known.email}
        />
      </div>
      <FormArea
        label={t('withdrawal.whichItems')}
        aside={t('forms.optional')}
        name="items"
        rows={2}
        help={t('withdrawal.leaveEmptyForWholeOrder')}
      />
      <FormMessages />
      <Submit name="step" value="review">
        {t('withdrawal.continue')}
      </Submit>
    </div>
  );
}

/** Takes the focus when it appears, since the button that was pressed has gone. */
function Statement({ heading }: { heading: string }): ReactNode {
  const t = useTranslator();
  const answer = useFormAnswer();
  const [name = '', number = '', , items = ''] = FIELDS.map((field) => sentValue(answer, field)?.trim());
  return (
    <section className="space-y-2 rounded-2xl border bg-white p-5 sm:p-6">
      <h2 key={heading} ref={(element) => element?.focus()} tabIndex={-1} className="text-2xl outline-none">
        {heading}
      </h2>
      <p className="wrap-anywhere whitespace-pre-line">{t.say(statementOf(number, { name, items }))}</p>
    </section>
  );
}

function email(): ReactNode {
  return <SentValue name="email" />;
}

/** The inside of the withdrawal form: the details, then the statement to confirm, then its receipt. */
export function WithdrawalSteps({ known }: { known: Known }): ReactNode {
  const t = useTranslator();
  const answer = useFormAnswer();
  if (answer.notices)
    return (
      <div className="space-y-4">
        <FormMessages />
        <Statement heading={t('withdrawal.yourWithdrawal')} />
        <p>{rich(t, 'withdrawal.weHaveSentAReceiptTo', { email })}</p>
      </div>
    );
  if (answer.problem || sentValue(answer, 'step') !== 'review') return <Details known={known} />;
  return (
    <div className="space-y-4">
      <Statement heading={t('withdrawal.checkAndConfirm')} />
      <p>{rich(t, 'withdrawal.nothingHasBeenSentYet', { email })}</p>
      {FIELDS.map((field) => (
        <input key={field} type="hidden" name={field} value={sentValue(answer, field) ?? ''} />
      ))}
      <div className="flex flex-wrap items-center gap-x-5 gap-y-2">
        <Submit name="step" value="confirm">
          {t('withdrawal.confirmWithdrawal')}
        </Submit>
        <Submit look="quiet" name="step" value="edit">
          {t('withdrawal.changeIt')}
        </Submit>
      </div>
    </div>
  );
}
