import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { neverSent, type Order, type OrderLine } from '@/domain/orders/order';

export function NeverSent({ order, line }: { order: Order; line: OrderLine }): ReactNode {
  const t = useTranslator();
  const count = neverSent(order, line);
  return (
    count > 0 && (
      <p className="mt-1 text-sm font-medium text-warn">
        {t('order.willNotBeSent', { count, quantity: line.quantity })}
      </p>
    )
  );
}
