import type { ReactNode } from 'react';
import type { Dashboard } from '@/db/repositories/reports/dashboard';
import { orderViews } from '@/domain/orders/order-filter';
import type { MoneyFormat } from '@/domain/shared/money';
import { plural } from '@/domain/shared/plural';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import { Link } from '../../ui/link';
import { Notice } from '../../ui/notice';
import { RowLink } from '../ui/table';
import { SalesChart } from './sales-chart';

const URGENT_VIEWS = ['attention', 'late', 'owed'];

function describeStock(stock: number): string {
  if (stock === 0) return 'None left';
  return stock > 0 ? `${stock} left` : `${-stock} short`;
}

function List({ empty, children }: { empty: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return <p className="text-muted">{empty}</p>;
  return (
    <ul className="divide-y border-t *:flex *:items-center *:justify-between *:gap-4 *:py-2">{children}</ul>
  );
}

function ToDo({ work, waitingComments, waitingTickets, oldTexts }: Dashboard): ReactNode {
  const tasks = [
    ...Object.entries(work).map(([view, count]) => ({
      name: `Orders ${orderViews[view]?.toLowerCase()}`,
      url: `/admin/orders?view=${view}`,
      count,
      urgent: URGENT_VIEWS.includes(view),
    })),
    {
      name: 'Questions to answer',
      url: '/admin/help-desk?status=open',
      count: waitingTickets,
      urgent: false,
    },
    { name: 'Texts from old orders to review', url: '/admin/review', count: oldTexts, urgent: false },
    { name: 'Comments to approve', url: '/admin/comments', count: waitingComments, urgent: false },
  ];
  return (
    <Card heading="To do">
      <List empty="Nothing is waiting for you.">
        {tasks
          .filter(({ count }) => count > 0)
          .map(({ name, url, count, urgent }) => (
            <li key={url}>
              <RowLink href={url}>{name}</RowLink> <Badge tone={urgent ? 'bad' : 'plain'}>{count}</Badge>
            </li>
          ))}
      </List>
    </Card>
  );
}

export function DashboardView({
  dashboard,
  format,
  stepsLeft,
  children,
}: {
  dashboard: Dashboard;
  format: MoneyFormat;
  stepsLeft: number;
  /** The timeline. */
  children: ReactNode;
}): ReactNode {
  const { sales, lowStock, chosen } = dashboard;
  return (
    <div className="grid gap-6 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
      {stepsLeft > 0 && (
        <Notice tone="info" className="col-span-full">
          {plural(stepsLeft, 'thing')} to do before going live.{' '}
          <Link href="/admin/settings" className="font-semibold underline underline-offset-4">
            See the checklist
          </Link>
        </Notice>
      )}
      <ToDo {...dashboard} />
      <SalesChart sales={sales} format={format} />
      <Card heading="Low stock">
        <List empty="Nothing is running low.">
          {lowStock.map(({ productId, name, variant, stock }) => (
            <li key={`${productId} ${variant}`}>
              <span className="min-w-0">
                <RowLink href={`/admin/products/${productId}`}>{name}</RowLink>{' '}
                <span className="text-muted">{variant}</span>
              </span>{' '}
              <Badge tone={stock > 0 ? 'warn' : 'bad'}>{describeStock(stock)}</Badge>
            </li>
          ))}
        </List>
      </Card>
      <Card heading="Most chosen" intro={`On things ordered in the last ${sales.length} days`}>
        <List empty="Nothing has been chosen yet.">
          {chosen.map(({ option, value, quantity }, index) => (
            <li key={index}>
              <span className="w-1/2 min-w-0">
                <span className="text-muted">{option}:</span> {value}
              </span>
              <span className="flex-1">
                <span
                  className="block h-2 rounded-full bg-accent/70"
                  style={{ width: `${(100 * quantity) / (chosen[0]?.quantity ?? 1)}%` }}
                />
              </span>{' '}
              <span className="min-w-6 text-right tabular-nums">{quantity}</span>
            </li>
          ))}
        </List>
      </Card>
      <Card heading="Recent activity" className="col-span-full">
        {children}
      </Card>
    </div>
  );
}
