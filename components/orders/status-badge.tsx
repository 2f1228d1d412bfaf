import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Order } from '@/domain/orders/order';
import { isClosed, statusName } from '@/domain/orders/states';
import { Badge } from '../ui/badge';

export function StatusBadge({
  order: { status, deliveryKind },
}: {
  order: Pick<Order, 'status' | 'deliveryKind'>;
}): ReactNode {
  const t = useTranslator();
  const label =
    status === 'shipped' && deliveryKind === 'collection'
      ? t('orderStatus.readyToCollect')
      : t.say(statusName(status));
  return (
    <Badge tone={isClosed(status) ? 'plain' : status === 'awaiting-payment' ? 'warn' : 'good'}>{label}</Badge>
  );
}
