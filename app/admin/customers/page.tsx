import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { AddCustomer, CustomerTable } from '@/components/admin/customers/customer-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { FilterSelect } from '@/components/admin/ui/filter-select';
import { SearchForm } from '@/components/admin/ui/search-form';
import { searchCustomers } from '@/db/repositories/customers/find-customers';
import { can } from '@/domain/access/actor';
import { Paging, ROWS } from '../paging';
import { addCustomerAction } from './actions';

export const metadata = { title: 'Customers' };

const kinds = Object.entries({ '': 'Everyone', person: 'People', organisation: 'Organisations' });

export default async function CustomersPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('customers:read', '/admin/customers');
  const [q, kind] = [await queryValue(props, 'q'), await queryValue(props, 'kind')];
  const { total, items } = await searchCustomers({ q, kind }, await queryPage(props), ROWS);
  return (
    <AdminPage heading="Customers" intro="An organisation’s figures are those of its present members.">
      {can(user, 'customers:write') && <AddCustomer add={addCustomerAction} />}
      <SearchForm q={q} label="Name or e-mail">
        <FilterSelect name="kind" label="Show" value={kind} choices={kinds} />
      </SearchForm>
      <CustomerTable customers={items} format={can(user, 'reports:read') ? await currentShop() : undefined} />
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
