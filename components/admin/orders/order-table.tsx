import type { ReactNode } from 'react';
import type { OrderRow } from '@/db/repositories/orders/search-orders';
import type { Locality } from '@/db/repositories/settings/settings';
import { adminOrderUrl } from '@/domain/orders/order';
import { orderViews, type OrderFilter } from '@/domain/orders/order-filter';
import { paymentMethods } from '@/domain/orders/payment';
import { formatDate, formatInstant } from '@/domain/shared/dates';
import { formatMoney } from '@/domain/shared/money';
import { StatusBadge } from '../../orders/status-badge';
import { Badge } from '../../ui/badge';
import { FilterSelect } from '../ui/filter-select';
import { SearchForm } from '../ui/search-form';
import { RowLink, Table } from '../ui/table';

export function OrderSearch({ filter, itemName }: { filter: OrderFilter; itemName?: string }): ReactNode {
  return (
    <SearchForm q={filter.q} label="Number, name, e-mail or postcode">
      <FilterSelect
        name="view"
        label="Show"
        value={filter.view}
        choices={[['', 'All orders'], ...Object.entries(orderViews)]}
      />
      {filter.item && (
        <FilterSelect
          name="item"
          label="With"
          value={filter.item}
          choices={[
            ['', 'With anything'],
            [filter.item, `With ${itemName ?? 'this item'}`],
          ]}
        />
      )}
      {(['from', 'to'] as const).map((name) => (
        <label key={name} className="flex items-center gap-2 text-muted capitalize max-sm:w-full">
          <span className="max-sm:w-10">{name}</span>{' '}
          <input type="date" name={name} defaultValue={filter[name]} className="control w-auto grow" />
        </label>
      ))}
    </SearchForm>
  );
}

export function OrderTable({ orders, shop }: { orders: OrderRow[]; shop: Locality }): ReactNode {
  const { locale } = shop;
  return (
    <Table
      label="Orders"
      headings={['Order', 'For', 'State', 'Total', 'Placed', 'Made by']}
      wideOnly={['For', 'Placed', 'Made by']}
      empty="No orders here."
    >
      {orders.map(
        ({
          number,
          address,
          email,
          status,
          deliveryKind,
          attention,
          total,
          currency,
          payment,
          placedAt,
          madeBy,
        }) => (
          <tr key={number}>
            <td>
              <RowLink href={adminOrderUrl({ number })}>{number}</RowLink>{' '}
              <span className="block text-xs text-muted sm:hidden">{address.name}</span>
            </td>
            <td>
              {address.name} <span className="block text-xs text-muted">{email}</span>
            </td>
            <td className="space-x-1">
              <StatusBadge order={{ status, deliveryKind }} />{' '}
              {attention && <Badge tone="bad">Needs attention</Badge>}
            </td>
            <td className="whitespace-nowrap tabular-nums">
              {formatMoney(total, { currency, locale })}{' '}
              <span className="block text-xs text-muted">{payment && paymentMethods[payment]}</span>
            </td>
            <td className="whitespace-nowrap text-muted">{formatInstant(placedAt, shop)}</td>
            <td className="whitespace-nowrap text-muted">{madeBy && formatDate(madeBy, locale)}</td>
          </tr>
        ),
      )}
    </Table>
  );
}
