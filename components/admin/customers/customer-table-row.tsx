'use client';

import type { ReactNode } from 'react';
import type { Customer } from '@/db/repositories/customers/find-customers';
import { RowLink } from '../ui/table';
import { KindBadge } from './kind-badge';

interface CustomerTableRowProps {
  customer: Omit<Customer, 'spend'>;
  url: string;
  spend?: string;
}

export function CustomerTableRow({ customer, url, spend }: CustomerTableRowProps): ReactNode {
  return (
    <tr className="tabular-nums">
      <td className="min-w-40">
        <RowLink href={url}>{customer.name}</RowLink>{' '}
        <span className="block text-xs text-muted">{customer.email}</span>
      </td>
      <td>
        <KindBadge {...customer} />
      </td>
      <td className="min-w-28">{customer.belongsTo.map(({ name }) => name).join(', ')}</td>
      <td>{customer.orders}</td>
      <td>{customer.savedOrders}</td>
      {spend && <td className="whitespace-nowrap">{spend}</td>}
    </tr>
  );
}
