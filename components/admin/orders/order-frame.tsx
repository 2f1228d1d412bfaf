import type { ReactNode } from 'react';
import { hasOpenDispute } from '@/domain/orders/dispute';
import { adminOrderUrl, type Order } from '@/domain/orders/order';
import { formatDate } from '@/domain/shared/dates';
import { StatusBadge } from '../../orders/status-badge';
import { WithdrawalList } from '../../orders/withdrawal-list';
import { ButtonLink } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { AdminPage } from '../ui/admin-page';

/** The top of an order's page. The workshop sees it too, so it shows no money. */
export function OrderFrame({ order, children }: { order: Order; children: ReactNode }): ReactNode {
  return (
    <AdminPage
      heading={
        <>
          Order {order.number}{' '}
          <span className="align-middle">
            <StatusBadge order={order} />
          </span>
        </>
      }
      intro={`Placed on ${formatDate(order.placedOn, order.locale)}`}
      parent={{ name: 'Orders', url: '/admin/orders' }}
      actions={
        order.deliveryKind !== 'none' && (
          <ButtonLink look="secondary" href={adminOrderUrl(order, '/tickets')}>
            All work tickets
          </ButtonLink>
        )
      }
    >
      {hasOpenDispute(order) && (
        <Notice tone="info" className="mb-6">
          This order is on hold while its payment is disputed. It cannot be made, shipped or refunded until
          the bank decides.
        </Notice>
      )}
      <WithdrawalList order={order} className="mb-6" />
      {children}
    </AdminPage>
  );
}
