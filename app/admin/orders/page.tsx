import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, type QueryProps } from '@/app/page-props';
import { requireRole } from '@/app/viewer';
import { AdminPage } from '@/components/admin/admin-page';
import { RowLink, Table } from '@/components/admin/table';
import { StatusBadge } from '@/components/orders/status-badge';
import { ActionForm, Submit } from '@/components/ui/action-form';
import { Disclosure } from '@/components/ui/disclosure';
import { listAllOrders } from '@/db/repositories/orders/manage-orders';
import { formatInstant } from '@/domain/dates';
import { formatMoney } from '@/domain/money';
import { orderUrl } from '@/domain/orders/order';
import { Paging, ROWS } from '../paging';
import { markPaidAction } from './actions';

export const metadata = { title: 'Orders' };

export default async function OrdersPage(props: QueryProps): Promise<ReactNode> {
  await requireRole('editor', '/admin/orders');
  const [shop, { total, items }] = await Promise.all([
    currentShop(),
    listAllOrders(await queryPage(props), ROWS),
  ]);
  return (
    <AdminPage
      heading="Orders"
      intro="Mark an order paid when its bank transfer arrives. That opens any files in it to its buyer."
    >
      <Table
        label="Orders"
        headings={['Order', 'For', 'Placed', 'Total', 'State', 'Action']}
        empty="No orders yet."
      >
        {items.map(({ number, token, name, email, placedAt, currency, status, ...order }) => (
          <tr key={number}>
            <td>{token ? <RowLink href={orderUrl({ number, token })}>{number}</RowLink> : number}</td>
            <td>
              {name} <span className="block text-xs text-muted">{email}</span>
            </td>
            <td className="whitespace-nowrap text-muted">{formatInstant(placedAt, shop)}</td>
            <td>{formatMoney(order.total, { currency, locale: shop.locale })}</td>
            <td>
              <StatusBadge status={status} />
            </td>
            <td className="whitespace-nowrap">
              {status === 'awaiting-payment' && (
                <ActionForm action={markPaidAction} values={{ number }}>
                  <Disclosure label="Mark paid">
                    <Submit>Yes, it has arrived</Submit>
                  </Disclosure>
                </ActionForm>
              )}
            </td>
          </tr>
        ))}
      </Table>
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
