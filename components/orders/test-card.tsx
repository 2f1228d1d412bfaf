import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Order } from '@/domain/orders/order';
import { money } from '@/domain/shared/phrase';
import { ActionForm, FormMessages, Submit } from '../ui/action-form';
import type { FormAction } from '../ui/form-state';

export function TestCard({
  order,
  amount,
  finish,
}: {
  order: Order;
  amount: number;
  finish: FormAction;
}): ReactNode {
  const t = useTranslator();
  const { number, token, address } = order;
  return (
    <div className="page max-w-md pt-8 sm:pt-12">
      <h1 className="text-4xl">{t('testPayment.testPayment')}</h1>
      <p className="mt-3 text-muted">{t('testPayment.thisStandsInForACardPage')}</p>
      <div className="mt-7 flex aspect-[1.6] flex-col justify-between rounded-2xl bg-ink p-6 text-paper shadow-xl">
        <p className="eyebrow text-line">{t('paymentMethod.testCard')}</p>
        <p className="font-serif text-xl tracking-widest sm:text-2xl">0000 0000 0000 0000</p>
        <p className="truncate text-sm text-line">{address.name}</p>
      </div>
      <ActionForm action={finish} values={{ number, token }} className="mt-7 grid gap-2">
        <FormMessages />
        <Submit className="min-h-12">
          {t('testPayment.pretendToPayAmount', { amount: money(amount, order.currency) })}
        </Submit>
        <Submit look="quiet" name="decline" value="true">
          {t('testPayment.pretendThatItIsDeclined')}
        </Submit>
      </ActionForm>
    </div>
  );
}
