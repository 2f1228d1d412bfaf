import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { DiscountTable } from '@/components/admin/discounts/discount-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { SearchForm } from '@/components/admin/ui/search-form';
import { ButtonLink } from '@/components/ui/button';
import { listDiscounts } from '@/db/repositories/discounts/discounts';
import { contextOf } from '@/db/repositories/settings/settings';
import { can } from '@/domain/access/actor';
import { Paging, ROWS } from '../paging';

export const metadata = { title: 'Discounts' };

export default async function DiscountsPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('discounts:read', '/admin/discounts');
  const q = await queryValue(props, 'q');
  const [shop, { total, items }] = await Promise.all([
    currentShop(),
    listDiscounts(q, await queryPage(props), ROWS),
  ]);
  return (
    <AdminPage
      heading="Discounts"
      intro="An order takes one code. For a sale that needs none, set a sale price under a product’s Options."
      actions={can(user, 'discounts:write') && <ButtonLink href="/admin/discounts/new">New code</ButtonLink>}
    >
      <SearchForm q={q} label="Search codes" />
      <DiscountTable discounts={items} context={contextOf(shop)} />
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
