import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { ledgerOf } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { howToPay, isManual, isPaidOnHandover } from '@/domain/orders/payment-terms';
import { describeDeadline } from '@/domain/orders/unpaid-transfer';
import { limits } from '@/domain/shared/limits';
import { ActionForm, FormMessages, Submit } from '../ui/action-form';
import { ButtonLink } from '../ui/button';
import type { FormAction } from '../ui/form-state';
import { rich } from '../words/rich';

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

function strong(text: ReactNode): ReactNode {
  return <strong>{text}</strong>;
}

/** What the shopper has to do about money, if anything. */
export function PaymentPanel({ order, byCard, byTransfer, pay }: WaysToPay & { order: Order }): ReactNode {
  const t = useTranslator();
  const { number, token, status, payments } = order;
  const { balance } = ledgerOf(order);
  const amount = t.money(Math.abs(balance), order.currency);
  const has = (wanted: string): boolean => payments.some((each) => each.status === wanted);

  if (has('processing'))
    return (
      <Panel heading={t('payment.yourPaymentIsOnItsWay')}>
        <p>{status === 'cancelled' ? t('payment.refundedIfItArrives') : t('payment.bankHasYetToConfirm')}</p>
      </Panel>
    );
  if (balance < 0)
    return (
      <Panel heading={status === 'expired' ? t('payment.weHaveYourPayment') : t('payment.aRefundIsDue')}>
        <p>
          {status === 'expired'
            ? rich(t, 'payment.arrivedAfterOrderLapsed', { amount, strong })
            : rich(t, 'payment.weOweYouAmount', { amount, strong })}
        </p>
      </Panel>
    );
  if (status === 'expired' && isManual(order))
    return (
      <Panel heading={t('payment.thisOrderHasLapsed')}>
        <p>{t('payment.didNotReachUsInTime')}</p>
      </Panel>
    );
  if (status === 'expired')
    return (
      <Panel heading={t('payment.thisOrderWasNotPaidFor')}>
        <p>{t('payment.nothingHasBeenCharged')}</p>
        <ButtonLink href="/basket">{t('payment.goToYourBasket')}</ButtonLink>
      </Panel>
    );
  if (balance === 0) return null;

  if (has('open') && status === 'awaiting-payment' && !isManual(order))
    return (
      <Panel heading={t('payment.finishPaying')}>
        <p>{rich(t, 'payment.weHoldItWhileYouPay', { minutes: limits.paymentMinutes, amount, strong })}</p>
        <ActionForm
          action={pay}
          values={{ number, token }}
          className="flex flex-wrap items-center gap-x-5 gap-y-2"
        >
          <Submit>{t('payment.payByCard')}</Submit>
          <Submit look="quiet" name="giveUp" value="true">
            {t('payment.putItBackInMyBasket')}
          </Submit>
          <FormMessages className="w-full" />
        </ActionForm>
      </Panel>
    );
  const byHand = byTransfer || isManual(order);
  const { heading, isTransfer, instructions } = howToPay(order);
  return (
    <Panel heading={status === 'awaiting-payment' && byHand ? t.say(heading) : t('payment.leftToPay')}>
      {byHand ? (
        <>
          <p>
            {isTransfer
              ? rich(t, 'payment.pleaseSend', { amount, number, strong })
              : rich(t, 'payment.pleasePay', { amount, number, strong })}{' '}
            {status === 'awaiting-payment' &&
              !isPaidOnHandover(order) &&
              t('payment.weStartWorkWhenItArrives')}{' '}
            {t.say(describeDeadline(order))}
          </p>
          <p className="rounded-lg bg-white p-4 whitespace-pre-line">
            {instructions || t('payment.weWillSendBankDetails', { email: order.email })}
          </p>
        </>
      ) : (
        <p>{rich(t, 'payment.thereIsAmountToPay', { amount, strong })}</p>
      )}
      {byCard && (
        <ActionForm action={pay} values={{ number, token }} className="space-y-3">
          <Submit look="secondary">{byHand ? t('payment.payByCardInstead') : t('payment.payByCard')}</Submit>
          <FormMessages />
        </ActionForm>
      )}
    </Panel>
  );
}
