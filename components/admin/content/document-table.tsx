import type { ReactNode } from 'react';
import type { DocumentRow } from '@/db/repositories/catalogue/list-documents';
import type { Shop } from '@/db/schema/settings';
import { editUrl, type Transition } from '@/domain/content/editing';
import type { TypeInfo } from '@/domain/content/fields';
import { formatInstant } from '@/domain/shared/dates';
import { formatMoney } from '@/domain/shared/money';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { Table } from '../ui/table';
import { TickAll } from '../ui/tick-all';
import { DocumentTableRow } from './document-table-row';

interface DocumentTableProps {
  info: TypeInfo;
  rows: DocumentRow[];
  inBin: boolean;
  shop: Shop;
  bulk: FormAction;
}

export function DocumentTable({ info, rows, inBin, shop, bulk }: DocumentTableProps): ReactNode {
  const actions: Partial<Record<Transition, string>> = inBin
    ? { undelete: 'Take out of the bin' }
    : { publish: 'Publish', unpublish: 'Unpublish', bin: 'Move to the bin' };
  return (
    <ActionForm action={bulk} resets className="space-y-2">
      <FormMessages />
      {rows.length > 0 && (
        <div className="flex flex-wrap items-center gap-x-4">
          <TickAll />
          {Object.entries(actions).map(([value, label]) => (
            <Submit key={value} look="quiet" name="transition" value={value}>
              {label}
            </Submit>
          ))}
        </div>
      )}
      <Table
        label={info.plural}
        headings={['Select', 'Name', 'State', ...(info.purchasable ? ['Price', 'Left'] : []), 'Changed']}
        wideOnly={['State', 'Left', 'Changed']}
        empty={inBin ? 'The bin is empty.' : 'Nothing to show. Add one above, or widen any search.'}
      >
        {rows.map((row) => (
          <DocumentTableRow
            key={row.id}
            row={row}
            editUrl={editUrl({ id: row.id, type: info.type })}
            prefix={info.prefix}
            isForSale={Boolean(info.purchasable)}
            price={row.price === null ? '' : formatMoney(row.price, shop)}
            changed={formatInstant(new Date(row.updatedAt), shop)}
          />
        ))}
      </Table>
    </ActionForm>
  );
}
