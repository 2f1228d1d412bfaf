import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { orderUrl, type Order } from '@/domain/orders/order';
import { formatDate } from '@/domain/shared/dates';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { LinesCard } from './lines-card';
import { StatusBadge } from './status-badge';

export function OrderHistory({ orders }: { orders: Order[] }): ReactNode {
  const t = useTranslator();
  if (orders.length === 0) {
    return (
      <EmptyState
        icon="basket"
        heading={t('order.noOrdersYet')}
        action={<ButtonLink href="/products">{t('order.browseTheShop')}</ButtonLink>}
      >
        {t('order.yourOrdersWillBeHere')}
      </EmptyState>
    );
  }
  return (
    <ul className="space-y-4">
      {orders.map((order) => (
        <LinesCard
          key={order.number}
          heading={t('order.orderNumber', { number: order.number })}
          url={orderUrl({ number: order.number })}
          badge={<StatusBadge order={order} />}
          summary={`${formatDate(order.placedOn, t.locale)} · ${t.money(order.total, order.currency)}`}
          lines={order.lines}
          reorderLabel={t('order.orderAgain')}
        />
      ))}
    </ul>
  );
}
