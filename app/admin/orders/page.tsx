import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryOf, queryPage, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { OrderSearch, OrderTable } from '@/components/admin/orders/order-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { buttonClass } from '@/components/ui/button';
import { findDocument } from '@/db/repositories/content/documents';
import { searchOrders } from '@/db/repositories/orders/search-orders';
import { can, canAll } from '@/domain/access/actor';
import { orderExporters } from '@/domain/access/permissions';
import { readOrderFilter, viewsFor } from '@/domain/orders/order-filter';
import { describeTotal, Paging, ROWS } from '../paging';

export const metadata = { title: 'Orders' };

export default async function OrdersPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('work:read', '/admin/orders');
  const views = viewsFor(user);
  const filter = readOrderFilter(await queryOf(props), views);
  const [shop, item, { total, items }] = await Promise.all([
    currentShop(),
    filter.item && can(user, 'orders:read') ? findDocument(Number(filter.item)) : undefined,
    searchOrders(filter, await queryPage(props), ROWS),
  ]);
  const query = new URLSearchParams({ ...filter });
  return (
    <AdminPage
      heading="Orders"
      actions={
        total > 0 &&
        canAll(user, orderExporters) && (
          <a download href={`/admin/orders/export?${query}`} className={buttonClass('secondary')}>
            Export {await describeTotal(props, total, 'order')}
          </a>
        )
      }
    >
      <OrderSearch key={String(query)} filter={filter} views={views} itemName={item?.row.fields.name} />
      <OrderTable orders={items} shop={shop} showsMoney={can(user, 'orders:read')} />
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
