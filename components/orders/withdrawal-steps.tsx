'use client';

import type { ReactNode } from 'react';
import type { WithdrawalForm } from '@/domain/orders/forms';
import { statementOf } from '@/domain/orders/withdrawal';
import { FormArea, FormMessages, FormText, SentValue, Submit, useFormAnswer } from '../ui/action-form';
import { sentValue } from '../ui/form-state';

type Known = Partial<WithdrawalForm>;

const FIELDS = ['name', 'number', 'email', 'items'] as const;

function Details({ known }: { known: Known }): ReactNode {
  return (
    <div className="space-y-4">
      <p className="text-lg text-muted">
        You can usually withdraw until 14 days after your order arrives, without giving a reason. That does
        not cover what was personalised or made to measure.
      </p>
      <FormText label="Your name" name="name" autoComplete="name" defaultValue={known.name} />
      <div className="grid items-start gap-4 sm:grid-cols-[1fr_2fr]">
        <FormText label="Order number" name="number" autoComplete="off" defaultValue={known.number} />
        <FormText
          label="E-mail on the order"
          name="email"
          type="email"
          autoComplete="email"
          defaultValue={known.email}
        />
      </div>
      <FormArea
        label="Which items"
        aside="Optional"
        name="items"
        rows={2}
        help="Leave this empty to withdraw from the whole order."
      />
      <FormMessages />
      <Submit name="step" value="review">
        Continue
      </Submit>
    </div>
  );
}

/** Takes the focus when it appears, since the button that was pressed has gone. */
function Statement({ heading }: { heading: string }): ReactNode {
  const answer = useFormAnswer();
  const [name = '', number = '', , items = ''] = FIELDS.map((field) => sentValue(answer, field)?.trim());
  return (
    <section className="space-y-2 rounded-2xl border bg-white p-5 sm:p-6">
      <h2 key={heading} ref={(element) => element?.focus()} tabIndex={-1} className="text-2xl outline-none">
        {heading}
      </h2>
      <p className="wrap-anywhere whitespace-pre-line">{statementOf(number, { name, items })}</p>
    </section>
  );
}

/** The inside of the withdrawal form: the details, then the statement to confirm, then its receipt. */
export function WithdrawalSteps({ known }: { known: Known }): ReactNode {
  const answer = useFormAnswer();
  if (answer.notices)
    return (
      <div className="space-y-4">
        <FormMessages />
        <Statement heading="Your withdrawal" />
        <p>
          We have sent a receipt to <SentValue name="email" />, and will write again about what happens next.
        </p>
      </div>
    );
  if (answer.problem || sentValue(answer, 'step') !== 'review') return <Details known={known} />;
  return (
    <div className="space-y-4">
      <Statement heading="Please check, and confirm" />
      <p>
        Nothing has been sent yet. Your receipt will go to <SentValue name="email" />.
      </p>
      {FIELDS.map((field) => (
        <input key={field} type="hidden" name={field} value={sentValue(answer, field) ?? ''} />
      ))}
      <div className="flex flex-wrap items-center gap-x-5 gap-y-2">
        <Submit name="step" value="confirm">
          Confirm withdrawal
        </Submit>
        <Submit look="quiet" name="step" value="edit">
          Change it
        </Submit>
      </div>
    </div>
  );
}
