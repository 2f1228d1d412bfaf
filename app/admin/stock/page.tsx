import type { ReactNode } from 'react';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { StockTable } from '@/components/admin/catalogue/stock-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { SearchForm } from '@/components/admin/ui/search-form';
import { listStockCounts } from '@/db/repositories/catalogue/stock-counts';
import { can } from '@/domain/access/actor';
import { Paging, ROWS } from '../paging';
import { setStockAction } from './actions';

export const metadata = { title: 'Stock' };

export default async function StockPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('stock:read', '/admin/stock');
  const q = await queryValue(props, 'q');
  const { total, items } = await listStockCounts(q, await queryPage(props), ROWS);
  return (
    <AdminPage heading="Stock" intro="How many are left to sell of everything whose stock is tracked.">
      <div className="max-w-3xl">
        <SearchForm q={q} label="Name or SKU" />
        <StockTable counts={items} save={can(user, 'stock:write') ? setStockAction : undefined} />
        <Paging {...props} total={total} />
      </div>
    </AdminPage>
  );
}
