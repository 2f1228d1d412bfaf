import type { ReactNode } from 'react';
import { buyerLines, buyerOf } from '@/domain/orders/buyer';
import type { Order } from '@/domain/orders/order';

export function BuyerLines({ order }: { order: Order }): ReactNode {
  return <p className="whitespace-pre-line">{buyerLines(buyerOf(order), order).join('\n')}</p>;
}
