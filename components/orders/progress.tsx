import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Order } from '@/domain/orders/order';
import { isPaidOnHandover } from '@/domain/orders/payment-terms';
import { isClosed, type OrderStatus } from '@/domain/orders/states';
import { day } from '@/domain/shared/phrase';

const stepsDone: Partial<Record<OrderStatus, number>> = {
  'awaiting-payment': 1,
  paid: 2,
  'in-production': 3,
  'part-shipped': 3,
  shipped: 4,
};

/** How far an order has come. Tickets and files have nowhere to go once they are paid for. */
export function Progress({ order }: { order: Order }): ReactNode {
  const t = useTranslator();
  const { status, deliveryKind, madeBy } = order;
  if (isClosed(status) || deliveryKind === 'none') return null;
  const done = stepsDone[status] ?? 0;
  const steps = [
    t('progress.ordered'),
    isPaidOnHandover(order) ? t('progress.accepted') : t('progress.paid'),
    t('progress.beingMade'),
    deliveryKind === 'collection' ? t('progress.ready') : t('progress.onItsWay'),
  ];
  return (
    <div>
      <ol aria-label={t('progress.progress')} className="grid grid-cols-4 gap-1.5 text-sm">
        {steps.map((step, index) => (
          <li
            key={step}
            aria-current={index === done - 1 ? 'step' : undefined}
            className={`border-t-4 pt-2 aria-[current]:font-semibold ${index < done ? 'border-accent' : 'text-muted'}`}
          >
            {step}
          </li>
        ))}
      </ol>
      {madeBy && status !== 'shipped' && (
        <p className="mt-4 text-muted">{t('progress.expectedToBeMadeBy', { date: day(madeBy) })}</p>
      )}
    </div>
  );
}
