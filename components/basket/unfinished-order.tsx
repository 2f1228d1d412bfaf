import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { orderUrl, type Order } from '@/domain/orders/order';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';
import { rich } from '../words/rich';

/** For a shopper who comes back from the card page with the Back button, and finds their basket empty. */
export function UnfinishedOrder({ order }: { order?: Pick<Order, 'number' | 'token'> }): ReactNode {
  const t = useTranslator();
  return (
    order && (
      <Notice tone="info" className="my-6">
        {rich(t, 'unfinishedOrder.notice', {
          number: order.number,
          link: (text) => (
            <Link href={orderUrl(order)} className="font-semibold underline underline-offset-4">
              {text}
            </Link>
          ),
        })}
      </Notice>
    )
  );
}
