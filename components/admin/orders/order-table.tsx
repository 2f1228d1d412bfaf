import type { ReactNode } from 'react';
import type { OrderRow } from '@/db/repositories/orders/search-orders';
import type { Locality } from '@/db/repositories/settings/settings';
import { adminOrderUrl } from '@/domain/orders/order';
import type { OrderFilter } from '@/domain/orders/order-filter';
import { paymentTermsOf } from '@/domain/orders/payment-terms';
import { formatDate, formatInstant } from '@/domain/shared/dates';
import { formatMoney } from '@/domain/shared/money';
import { Messages } from '../../words/messages';
import { FilterSelect } from '../ui/filter-select';
import { SearchForm } from '../ui/search-form';
import { Table } from '../ui/table';
import { OrderTableRow } from './order-table-row';

export function OrderSearch({
  filter,
  views,
  itemName,
}: {
  filter: OrderFilter;
  views: Record<string, string>;
  itemName?: string;
}): ReactNode {
  return (
    <SearchForm q={filter.q} label="Number, name, e-mail or postcode">
      <FilterSelect
        name="view"
        label="Show"
        value={filter.view}
        choices={[['', 'All orders'], ...Object.entries(views)]}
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

export function OrderTable({
  orders,
  shop,
  showsMoney,
}: {
  orders: OrderRow[];
  shop: Locality;
  showsMoney: boolean;
}): ReactNode {
  const { locale } = shop;
  return (
    <Messages sections={['orderStatus']}>
      <Table
        label="Orders"
        headings={['Order', 'For', 'State', ...(showsMoney ? ['Total'] : []), 'Placed', 'Made by']}
        wideOnly={['For', 'Placed', 'Made by']}
        empty="No orders here."
      >
        {orders.map((order) => (
          <OrderTableRow
            key={order.number}
            number={order.number}
            url={adminOrderUrl(order)}
            name={order.address.name}
            email={order.email}
            status={order.status}
            deliveryKind={order.deliveryKind}
            needsAttention={Boolean(order.attention)}
            {...(showsMoney && {
              total: formatMoney(order.total, { currency: order.currency, locale }),
              payment: order.payment && paymentTermsOf(order).name,
            })}
            placed={formatInstant(order.placedAt, shop)}
            madeBy={order.madeBy && formatDate(order.madeBy, locale)}
          />
        ))}
      </Table>
    </Messages>
  );
}
