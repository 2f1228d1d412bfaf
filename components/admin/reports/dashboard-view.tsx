import type { ReactNode } from 'react';
import type { Dashboard } from '@/db/repositories/reports/dashboard';
import { can, type PermissionHolder } from '@/domain/access/actor';
import type { Permission } from '@/domain/access/permissions';
import { viewsFor } from '@/domain/orders/order-filter';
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

function ToDo({ dashboard, user }: { dashboard: Dashboard; user: PermissionHolder }): ReactNode {
  const { work, waitingComments, waitingTickets, oldTexts } = dashboard;
  const views = viewsFor(user);
  const task = (needed: Permission, name: string, url: string, count: number, urgent = false) =>
    can(user, needed) ? [{ name, url, count, urgent }] : [];
  const tasks = [
    ...Object.entries(work)
      .filter(([view]) => view in views)
      .flatMap(([view, count]) =>
        task(
          'work:read',
          `Orders ${views[view]?.toLowerCase()}`,
          `/admin/orders?view=${view}`,
          count,
          URGENT_VIEWS.includes(view),
        ),
      ),
    ...task('tickets:read', 'Questions to answer', '/admin/help-desk?status=open', waitingTickets),
    ...task('orders:write', 'Texts from old orders to review', '/admin/review', oldTexts),
    ...task('comments:read', 'Comments to approve', '/admin/comments', waitingComments),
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
  user,
  format,
  stepsLeft,
  children,
}: {
  dashboard: Dashboard;
  user: PermissionHolder;
  format: MoneyFormat;
  stepsLeft: number;
  /** The timeline, if the user may see it. */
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
      {dashboard.lacksRate && can(user, 'reports:read') && (
        <Notice tone="info" className="col-span-full">
          Sales leave out orders from before the shop changed its currency.{' '}
          {can(user, 'settings:write') && (
            <Link href="/admin/settings/currency" className="font-semibold underline underline-offset-4">
              Give the rate
            </Link>
          )}
        </Notice>
      )}
      <ToDo dashboard={dashboard} user={user} />
      {can(user, 'reports:read') && <SalesChart sales={sales} format={format} />}
      {can(user, 'stock:read') && (
        <Card heading="Low stock">
          <List empty="Nothing is running low.">
            {lowStock.map(({ productId, name, variant, stock }) => (
              <li key={`${productId} ${variant}`}>
                <span className="min-w-0">
                  <RowLink
                    href={
                      can(user, 'products:read')
                        ? `/admin/products/${productId}`
                        : `/admin/stock?${new URLSearchParams({ q: name })}`
                    }
                  >
                    {name}
                  </RowLink>{' '}
                  <span className="text-muted">{variant}</span>
                </span>{' '}
                <Badge tone={stock > 0 ? 'warn' : 'bad'}>{describeStock(stock)}</Badge>
              </li>
            ))}
          </List>
        </Card>
      )}
      {can(user, 'reports:read') && (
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
      )}
      {children && (
        <Card heading="Recent activity" className="col-span-full">
          {children}
        </Card>
      )}
    </div>
  );
}
