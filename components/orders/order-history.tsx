import type { ReactNode } from 'react';
import { orderUrl, type Order } from '@/domain/orders/order';
import { formatDate } from '@/domain/shared/dates';
import { formatMoney } from '@/domain/shared/money';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { LinesCard } from './lines-card';
import { StatusBadge } from './status-badge';

export function OrderHistory({ orders }: { orders: Order[] }): ReactNode {
  if (orders.length === 0) {
    return (
      <EmptyState
        icon="basket"
        heading="No orders yet"
        action={<ButtonLink href="/products">Browse the shop</ButtonLink>}
      >
        Your orders will be here, ready to order again.
      </EmptyState>
    );
  }
  return (
    <ul className="space-y-4">
      {orders.map((order) => (
        <LinesCard
          key={order.number}
          heading={`Order ${order.number}`}
          url={orderUrl({ number: order.number })}
          badge={<StatusBadge order={order} />}
          summary={`${formatDate(order.placedOn, order.locale)} · ${formatMoney(order.total, order)}`}
          lines={order.lines}
          reorderLabel="Order again"
        />
      ))}
    </ul>
  );
}
