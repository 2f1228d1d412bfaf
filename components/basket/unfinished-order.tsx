import type { ReactNode } from 'react';
import { orderUrl, type Order } from '@/domain/orders/order';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';

/** For a shopper who comes back from the card page with the Back button, and finds their basket empty. */
export function UnfinishedOrder({ order }: { order?: Pick<Order, 'number' | 'token'> }): ReactNode {
  return (
    order && (
      <Notice tone="info" className="my-6">
        Order {order.number} is waiting for your card payment.{' '}
        <Link href={orderUrl(order)} className="font-semibold underline underline-offset-4">
          Pay for it, or put it back in your basket
        </Link>
        .
      </Notice>
    )
  );
}
