'use client';

import type { ReactNode } from 'react';
import type { LogEntry } from '@/db/repositories/catalogue/change-log';
import { plural } from '@/domain/shared/plural';
import { RowLink } from '../ui/table';

function Subject({ productId, productName, others, typeId }: LogEntry): ReactNode {
  if (productId)
    return (
      <>
        <RowLink href={`/admin/products/${productId}`}>{productName}</RowLink>
        {others > 0 && ` and ${plural(others, 'other')}`}
      </>
    );
  return typeId ? <RowLink href={`/admin/customisations/${typeId}`}>Library</RowLink> : 'Library';
}

export function ChangeTableRow({ entry, when }: { entry: LogEntry; when: string }): ReactNode {
  return (
    <tr>
      <td className="min-w-56">{entry.summary}</td>
      <td>
        <Subject {...entry} />
      </td>
      <td className="text-muted">
        {entry.source === 'import' ? 'An import' : (entry.who ?? 'A former editor')}
      </td>
      <td className="whitespace-nowrap text-muted">{when}</td>
    </tr>
  );
}
