import type { ReactNode } from 'react';
import type { LogEntry } from '@/db/repositories/catalogue/change-log';
import type { Shop } from '@/db/schema/settings';
import { formatInstant } from '@/domain/shared/dates';
import { Table } from '../ui/table';
import { ChangeTableRow } from './change-table-row';

export function ChangeTable({ entries, shop }: { entries: LogEntry[]; shop: Shop }): ReactNode {
  return (
    <Table label="Changes" headings={['What', 'Where', 'Who', 'When']} empty="Nothing has been changed yet.">
      {entries.map((entry) => (
        <ChangeTableRow key={entry.id} entry={entry} when={formatInstant(entry.createdAt, shop)} />
      ))}
    </Table>
  );
}
