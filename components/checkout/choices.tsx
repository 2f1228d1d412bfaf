import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Quote } from '@/domain/basket/quote';
import { whyUndeliverable } from '@/domain/checkout/check-ready';
import type { PaymentOffer } from '@/domain/payments/method';
import { type MoneyFormat } from '@/domain/shared/money';
import { useFormAnswer } from '../ui/action-form';
import { Notice } from '../ui/notice';
import { RadioCards } from '../ui/radio-cards';

export function DeliveryChoice({ quote, format }: { quote: Quote; format: MoneyFormat }): ReactNode {
  const t = useTranslator();
  const { options, method, tooHeavy } = quote;
  const error =
    useFormAnswer().problem?.fields?.shippingMethod ??
    (tooHeavy ? t.say(whyUndeliverable(quote)) : undefined);
  if (!method)
    return (
      <Notice tone="bad" role="status">
        {t.say(whyUndeliverable(quote))}
      </Notice>
    );
  if (method.kind === 'none') return null;
  const cards = options.map(({ key, name, price, note, kind, transitDays }) => ({
    value: key,
    label: name,
    note: [kind === 'post' && transitDays && t('checkout.workingDaysOnceMade', { days: transitDays }), note]
      .filter(Boolean)
      .join(' '),
    aside: price === 0 ? t('checkout.free') : t.money(price, format.currency),
  }));
  return (
    <RadioCards
      label={t('checkout.delivery')}
      name="shippingMethod"
      cards={cards}
      chosen={method.key}
      error={error}
    />
  );
}

export function PaymentChoice({ methods, chosen }: { methods: PaymentOffer[]; chosen?: string }): ReactNode {
  const t = useTranslator();
  const error = useFormAnswer().problem?.fields?.payment;
  if (methods.length === 0) return <Notice tone="bad">{t('checkout.weCannotTakePayment')}</Notice>;
  const cards = methods.map(({ code, name, note }) => ({ value: code, label: name, note }));
  return (
    <RadioCards label={t('checkout.payment')} name="payment" cards={cards} chosen={chosen} error={error} />
  );
}
