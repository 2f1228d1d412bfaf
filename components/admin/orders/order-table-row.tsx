'use client';

import type { ReactNode } from 'react';
import type { Order } from '@/domain/orders/order';
import { StatusBadge } from '../../orders/status-badge';
import { Badge } from '../../ui/badge';
import { RowLink } from '../ui/table';

interface OrderTableRowProps extends Pick<Order, 'number' | 'email' | 'status' | 'deliveryKind'> {
  url: string;
  name: string;
  needsAttention: boolean;
  total?: string;
  payment?: string | null;
  placed: string;
  madeBy: string | null;
}

export function OrderTableRow(order: OrderTableRowProps): ReactNode {
  return (
    <tr>
      <td>
        <RowLink href={order.url}>{order.number}</RowLink>{' '}
        <span className="block text-xs text-muted sm:hidden">{order.name}</span>
      </td>
      <td>
        {order.name} <span className="block text-xs text-muted">{order.email}</span>
      </td>
      <td className="space-x-1">
        <StatusBadge order={order} /> {order.needsAttention && <Badge tone="bad">Needs attention</Badge>}
      </td>
      {order.total && (
        <td className="whitespace-nowrap tabular-nums">
          {order.total} <span className="block text-xs text-muted">{order.payment}</span>
        </td>
      )}
      <td className="whitespace-nowrap text-muted">{order.placed}</td>
      <td className="whitespace-nowrap text-muted">{order.madeBy}</td>
    </tr>
  );
}
