import type { ReactNode } from 'react';
import type { OrderEvent } from '@/db/repositories/orders/search-orders';
import type { Locality } from '@/db/repositories/settings/settings';
import { can } from '@/domain/access/actor';
import { formatInstant } from '@/domain/shared/dates';
import { FormCheck, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { CommandForm, type OrderProps } from './command-form';

export interface HistoryProps extends OrderProps {
  events: OrderEvent[];
  shop: Locality;
}

export function HistoryCard({
  events,
  shop,
  children,
  ...props
}: HistoryProps & { children?: ReactNode }): ReactNode {
  return (
    <Card heading="History">
      <CommandForm {...props} command="note" behind="Add a note" button="Add note">
        <FormText label="Note" aside="Only staff see this" name="note" />
        {can(props.user, 'orders:write') && (
          <FormCheck label="Show it to the workshop too" name="forWorkshop" />
        )}
      </CommandForm>
      {children}
      <ol aria-label="History" className="mt-2 divide-y border-t empty:hidden">
        {events.map(({ id, summary, createdAt, by }) => (
          <li key={id} className="py-2">
            {summary}{' '}
            <span className="block text-xs text-muted">
              {formatInstant(createdAt, shop)}
              {by && `, by ${by}`}
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
