import type { ReactNode } from 'react';
import type { DocumentRow } from '@/db/repositories/content/list-documents';
import type { Shop } from '@/db/schema/settings';
import { editUrl, type Transition } from '@/domain/content/editing';
import type { TypeInfo } from '@/domain/content/fields';
import { formatInstant } from '@/domain/shared/dates';
import { formatMoney } from '@/domain/shared/money';
import { Photo } from '../../content/photo';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { RowLink, Table } from '../ui/table';
import { Tick, TickAll } from '../ui/tick-all';
import { StateBadges } from './state-badges';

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
          <tr key={row.id}>
            <td className="w-10">
              <Tick id={row.id} name={row.name} />
            </td>
            <td>
              <div className="flex items-center gap-3 sm:min-w-56">
                <Photo
                  image={row.image && { ...row.image, alt: '' }}
                  sizes="3rem"
                  className="aspect-square w-10! shrink-0 rounded-md"
                />
                <div className="min-w-0">
                  <RowLink href={editUrl({ id: row.id, type: info.type })}>{row.name}</RowLink>
                  <p className="text-xs text-muted">
                    {info.prefix}/{row.path}
                  </p>
                  <p className="sm:hidden">
                    <StateBadges {...row} />
                  </p>
                </div>
              </div>
            </td>
            <td>
              <StateBadges {...row} />
            </td>
            {info.purchasable && (
              <>
                <td>{row.price !== null && formatMoney(row.price, shop)}</td>
                <td>{row.stock}</td>
              </>
            )}
            <td className="whitespace-nowrap text-muted">{formatInstant(new Date(row.updatedAt), shop)}</td>
          </tr>
        ))}
      </Table>
    </ActionForm>
  );
}
