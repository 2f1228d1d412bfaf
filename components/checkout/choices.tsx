import type { ReactNode } from 'react';
import type { Quote } from '@/domain/basket/quote';
import { whyUndeliverable } from '@/domain/checkout/check-ready';
import type { PaymentOffer } from '@/domain/payments/method';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { plural } from '@/domain/shared/plural';
import { useFormAnswer } from '../ui/action-form';
import { Notice } from '../ui/notice';
import { RadioCards } from '../ui/radio-cards';

export function DeliveryChoice({ quote, format }: { quote: Quote; format: MoneyFormat }): ReactNode {
  const { options, method, tooHeavy } = quote;
  const error =
    useFormAnswer().problem?.fields?.shippingMethod ?? (tooHeavy ? whyUndeliverable(quote) : undefined);
  if (!method)
    return (
      <Notice tone="bad" role="status">
        {whyUndeliverable(quote)}
      </Notice>
    );
  if (method.kind === 'none') return null;
  const cards = options.map(({ key, name, price, note, kind, transitDays }) => ({
    value: key,
    label: name,
    note: [kind === 'post' && transitDays && `${plural(transitDays, 'working day')} once it is made.`, note]
      .filter(Boolean)
      .join(' '),
    aside: price === 0 ? 'Free' : formatMoney(price, format),
  }));
  return (
    <RadioCards label="Delivery" name="shippingMethod" cards={cards} chosen={method.key} error={error} />
  );
}

export function PaymentChoice({ methods, chosen }: { methods: PaymentOffer[]; chosen?: string }): ReactNode {
  const error = useFormAnswer().problem?.fields?.payment;
  if (methods.length === 0)
    return <Notice tone="bad">We cannot take payment at the moment. Please contact us.</Notice>;
  const cards = methods.map(({ code, name, note }) => ({ value: code, label: name, note }));
  return <RadioCards label="Payment" name="payment" cards={cards} chosen={chosen} error={error} />;
}
