import type { ReactNode } from 'react';
import { orderStatusLabels, type OrderStatus } from '@/domain/orders/order';
import { Badge } from '../ui/badge';

export function StatusBadge({ status }: { status: OrderStatus }): ReactNode {
  return <Badge tone={status === 'paid' ? 'good' : 'warn'}>{orderStatusLabels[status]}</Badge>;
}
