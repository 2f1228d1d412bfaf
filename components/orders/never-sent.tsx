import type { ReactNode } from 'react';
import { neverSent, type Order, type OrderLine } from '@/domain/orders/order';

export function NeverSent({ order, line }: { order: Order; line: OrderLine }): ReactNode {
  const count = neverSent(order, line);
  return (
    count > 0 && (
      <p className="mt-1 text-sm font-medium text-warn">
        {count} of {line.quantity} will not be sent.
      </p>
    )
  );
}
