import type { ReactNode } from 'react';
import type { LogEntry } from '@/db/repositories/catalogue/change-log';
import type { Shop } from '@/db/schema/settings';
import { formatInstant } from '@/domain/shared/dates';
import { plural } from '@/domain/shared/plural';
import { RowLink, Table } from '../ui/table';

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

export function ChangeTable({ entries, shop }: { entries: LogEntry[]; shop: Shop }): ReactNode {
  return (
    <Table label="Changes" headings={['What', 'Where', 'Who', 'When']} empty="Nothing has been changed yet.">
      {entries.map((entry) => (
        <tr key={entry.id}>
          <td className="min-w-56">{entry.summary}</td>
          <td>
            <Subject {...entry} />
          </td>
          <td className="text-muted">
            {entry.source === 'import' ? 'An import' : (entry.who ?? 'A former editor')}
          </td>
          <td className="whitespace-nowrap text-muted">{formatInstant(entry.createdAt, shop)}</td>
        </tr>
      ))}
    </Table>
  );
}
