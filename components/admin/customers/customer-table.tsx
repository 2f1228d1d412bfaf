import type { ReactNode } from 'react';
import type { Customer } from '@/db/repositories/customers/find-customers';
import { adminCustomerUrl } from '@/domain/customers/entity';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { ActionForm, FormText } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';
import { Table } from '../ui/table';
import { CustomerTableRow } from './customer-table-row';

export function CustomerTable({
  customers,
  format,
}: {
  customers: Customer[];
  /** Without this, what each customer has spent is left out. */
  format?: MoneyFormat;
}): ReactNode {
  return (
    <Table
      label="Customers"
      headings={['Name', 'Kind', 'With', 'Orders', 'Saved orders', ...(format ? ['Total spend'] : [])]}
      wideOnly={['Kind', 'With', 'Saved orders']}
      empty="Nobody here. People appear when they order, register or write."
    >
      {customers.map(({ spend, ...customer }) => (
        <CustomerTableRow
          key={customer.id}
          customer={customer}
          url={adminCustomerUrl(customer)}
          spend={format && formatMoney(spend, format)}
        />
      ))}
    </Table>
  );
}

export function AddCustomer({ add }: { add: FormAction }): ReactNode {
  return (
    <div className="mb-4 max-w-2xl *:first:border-0">
      <FoldingRow name="Add an organisation" adds>
        <ActionForm action={add} values={{ kind: 'organisation' }} className="grid gap-3 sm:grid-cols-2">
          <FormText label="Organisation’s name" name="name" />
          <FormFooter label="Add organisation" />
        </ActionForm>
      </FoldingRow>
      <FoldingRow name="Add a person" adds>
        <ActionForm action={add} className="grid gap-3 sm:grid-cols-2">
          <FormText label="Name" name="name" />
          <FormText label="E-mail" name="email" type="email" />
          <FormFooter label="Add person" />
        </ActionForm>
      </FoldingRow>
    </div>
  );
}
