import type { ReactNode } from 'react';
import { ledgerOf } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { howToPay, isManual, isPaidOnHandover } from '@/domain/orders/payment-terms';
import { describeDeadline } from '@/domain/orders/unpaid-transfer';
import { limits } from '@/domain/shared/limits';
import { formatMoney } from '@/domain/shared/money';
import { ActionForm, FormMessages, Submit } from '../ui/action-form';
import { ButtonLink } from '../ui/button';
import type { FormAction } from '../ui/form-state';

export interface WaysToPay {
  byCard: boolean;
  byTransfer: boolean;
  pay: FormAction;
}

function Panel({ heading, children }: { heading: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-3 rounded-2xl bg-sand p-5 sm:p-6">
      <h2 className="text-2xl">{heading}</h2>
      {children}
    </section>
  );
}

/** What the shopper has to do about money, if anything. */
export function PaymentPanel({ order, byCard, byTransfer, pay }: WaysToPay & { order: Order }): ReactNode {
  const { number, token, status, payments } = order;
  const { balance } = ledgerOf(order);
  const amount = <strong>{formatMoney(Math.abs(balance), order)}</strong>;
  const has = (wanted: string): boolean => payments.some((each) => each.status === wanted);

  if (has('processing'))
    return (
      <Panel heading="Your payment is on its way">
        <p>
          Your bank has yet to confirm it, which can take a few days.{' '}
          {status === 'cancelled' ? 'If it arrives, we will refund it.' : 'We will write as soon as it does.'}
        </p>
      </Panel>
    );
  if (balance < 0)
    return (
      <Panel heading={status === 'expired' ? 'We have your payment' : 'A refund is due'}>
        <p>
          {status === 'expired' ? (
            <>
              Your {amount} arrived after this order had lapsed. We will either make it or refund you, and
              will write to say which.
            </>
          ) : (
            <>We owe you {amount}, and will write when we have refunded it.</>
          )}
        </p>
      </Panel>
    );
  if (status === 'expired' && isManual(order))
    return (
      <Panel heading="This order has lapsed">
        <p>Your payment did not reach us in time, and you owe nothing. You are welcome to order it again.</p>
      </Panel>
    );
  if (status === 'expired')
    return (
      <Panel heading="This order was not paid for">
        <p>Nothing has been charged, and we have put everything back in your basket.</p>
        <ButtonLink href="/basket">Go to your basket</ButtonLink>
      </Panel>
    );
  if (balance === 0) return null;

  if (has('open') && status === 'awaiting-payment' && !isManual(order))
    return (
      <Panel heading="Finish paying">
        <p>
          We hold this order for {limits.paymentMinutes} minutes while you pay {amount}. If you have just
          paid, it will show here in a moment.
        </p>
        <ActionForm
          action={pay}
          values={{ number, token }}
          className="flex flex-wrap items-center gap-x-5 gap-y-2"
        >
          <Submit>Pay by card</Submit>
          <Submit look="quiet" name="giveUp" value="true">
            Put it back in my basket
          </Submit>
          <FormMessages className="w-full" />
        </ActionForm>
      </Panel>
    );
  const byHand = byTransfer || isManual(order);
  const { heading, verb, instructions } = howToPay(order);
  return (
    <Panel heading={status === 'awaiting-payment' && byHand ? heading : 'Left to pay'}>
      {byHand ? (
        <>
          <p>
            Please {verb} {amount} with the reference <strong>{number}</strong>.
            {status === 'awaiting-payment' && !isPaidOnHandover(order) && ' We start work when it arrives.'}{' '}
            {describeDeadline(order)}
          </p>
          <p className="rounded-lg bg-white p-4 whitespace-pre-line">
            {instructions || `We will send our bank details to ${order.email}.`}
          </p>
        </>
      ) : (
        <p>There is {amount} to pay.</p>
      )}
      {byCard && (
        <ActionForm action={pay} values={{ number, token }} className="space-y-3">
          <Submit look="secondary">{byHand ? 'Pay by card instead' : 'Pay by card'}</Submit>
          <FormMessages />
        </ActionForm>
      )}
    </Panel>
  );
}
