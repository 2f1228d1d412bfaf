'use client';

import type { ReactNode } from 'react';
import type { LogEntry } from '@/db/repositories/catalogue/change-log';
import { areas } from '@/domain/access/permissions';
import { adminCustomerUrl } from '@/domain/customers/entity';
import { adminOrderUrl } from '@/domain/orders/order';
import { plural } from '@/domain/shared/plural';
import { RowLink } from '../ui/table';

function Subject(entry: LogEntry): ReactNode {
  const { area, productId, productName, others, typeId, orderNumber, entityId, subjectEmail } = entry;
  if (productId)
    return (
      <>
        <RowLink href={`/admin/products/${productId}`}>{productName}</RowLink>
        {others > 0 && ` and ${plural(others, 'other')}`}
      </>
    );
  if (typeId) return <RowLink href={`/admin/customisations/${typeId}`}>Library</RowLink>;
  if (orderNumber)
    return <RowLink href={adminOrderUrl({ number: orderNumber })}>Order {orderNumber}</RowLink>;
  if (entityId) return <RowLink href={adminCustomerUrl({ id: entityId })}>Customer {entityId}</RowLink>;
  return subjectEmail ?? areas[area].name;
}

export function ChangeTableRow({ entry, when }: { entry: LogEntry; when: string }): ReactNode {
  return (
    <tr>
      <td className="min-w-56">{entry.summary}</td>
      <td>
        <Subject {...entry} />
      </td>
      <td className="text-muted">
        {entry.source === 'import' ? 'An import' : (entry.who ?? 'A former member of staff')}
      </td>
      <td className="whitespace-nowrap text-muted">{when}</td>
    </tr>
  );
}
