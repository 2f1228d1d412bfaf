import type { ReactNode } from 'react';
import type { Order } from '@/domain/orders/order';
import { isClosed, statusLabel } from '@/domain/orders/states';
import { Badge } from '../ui/badge';

export function StatusBadge({
  order: { status, deliveryKind },
}: {
  order: Pick<Order, 'status' | 'deliveryKind'>;
}): ReactNode {
  const label =
    status === 'shipped' && deliveryKind === 'collection' ? 'Ready to collect' : statusLabel(status);
  return (
    <Badge tone={isClosed(status) ? 'plain' : status === 'awaiting-payment' ? 'warn' : 'good'}>{label}</Badge>
  );
}
