import type { ReactNode } from 'react';
import type { Customer } from '@/db/repositories/customers/find-customers';
import { adminCustomerUrl } from '@/domain/customers/entity';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { ActionForm, FormText } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import type { FormAction } from '../../ui/form-state';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';
import { RowLink, Table } from '../ui/table';

export function KindBadge({ kind, hasAccount }: Customer): ReactNode {
  if (kind === 'organisation') return <Badge tone="warn">Organisation</Badge>;
  return hasAccount ? <Badge tone="good">Has an account</Badge> : <Badge>No account</Badge>;
}

export function CustomerTable({
  customers,
  format,
}: {
  customers: Customer[];
  format: MoneyFormat;
}): ReactNode {
  return (
    <Table
      label="Customers"
      headings={['Name', 'Kind', 'With', 'Orders', 'Saved orders', 'Total spend']}
      wideOnly={['Kind', 'With', 'Saved orders']}
      empty="Nobody here. People appear when they order, register or write."
    >
      {customers.map((customer) => (
        <tr key={customer.id} className="tabular-nums">
          <td className="min-w-40">
            <RowLink href={adminCustomerUrl(customer)}>{customer.name}</RowLink>{' '}
            <span className="block text-xs text-muted">{customer.email}</span>
          </td>
          <td>
            <KindBadge {...customer} />
          </td>
          <td className="min-w-28">{customer.belongsTo.map(({ name }) => name).join(', ')}</td>
          <td>{customer.orders}</td>
          <td>{customer.savedOrders}</td>
          <td className="whitespace-nowrap">{formatMoney(customer.spend, format)}</td>
        </tr>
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
