import type { ReactNode } from 'react';
import { isClosed, statusLabel, type OrderStatus } from '@/domain/orders/states';
import { Badge } from '../ui/badge';

export function StatusBadge({ status }: { status: OrderStatus }): ReactNode {
  return (
    <Badge tone={isClosed(status) ? 'plain' : status === 'awaiting-payment' ? 'warn' : 'good'}>
      {statusLabel(status)}
    </Badge>
  );
}
