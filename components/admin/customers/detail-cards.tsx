import type { ReactNode } from 'react';
import type { Group } from '@/db/repositories/accounts/groups';
import type { Customer } from '@/db/repositories/customers/find-customers';
import type { SavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { reviewBasket } from '@/domain/basket/review';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { ActionForm, FormSelect, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { choicesOf } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';

/** Without a `format`, what the customer has spent is left out. */
export function Figures({ customer, format }: { customer: Customer; format?: MoneyFormat }): ReactNode {
  const figures = {
    Orders: customer.orders,
    'Saved orders': customer.savedOrders,
    ...(format && { 'Total spend': formatMoney(customer.spend, format) }),
  };
  return (
    <dl className="flex flex-wrap gap-x-8 gap-y-2">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt className="text-muted">{name}</dt>
          <dd className="font-serif text-2xl">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** `groups` is for those who manage users, who alone decide an organisation's. */
export function DetailsCard({
  customer,
  groups,
  save,
}: {
  customer: Customer;
  groups?: Group[];
  save: FormAction;
}): ReactNode {
  const { id, name, kind, groupId } = customer;
  return (
    <Card heading="Details">
      <ActionForm action={save} values={{ id }} className="space-y-3">
        <FormText label="Name" name="name" defaultValue={name} />
        {groups && kind === 'organisation' && (
          <FormSelect
            label="Access group"
            help="Its members see whatever is kept for this group."
            name="groupId"
            defaultValue={groupId ?? ''}
            choices={choicesOf(groups, 'None')}
          />
        )}
        <FormFooter label="Save" deletes={kind === 'organisation' ? 'organisation' : undefined} />
      </ActionForm>
    </Card>
  );
}

export function SavedOrdersCard({ savedOrders }: { savedOrders: SavedOrder[] }): ReactNode {
  if (savedOrders.length === 0) return null;
  return (
    <Card heading="Saved orders">
      <ul className="divide-y border-t">
        {savedOrders.map(({ id, name, basket }) => {
          const { lines, subtotal } = reviewBasket(basket);
          return (
            <li key={id} className="py-2">
              <span className="font-medium">{name}</span>, {formatMoney(subtotal, basket.context)}{' '}
              <span className="block text-xs text-muted">
                {lines.map(({ line, product }) => `${line.quantity} × ${product.name}`).join(', ')}
              </span>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
