import { can, type PermissionHolder } from '../access/actor';
import { isCalendarDate } from '../shared/dates';
import { readId } from '../shared/ids';
import { orderStatuses } from './states';
import { statusLabel } from './status-label';

/** The admin's lists of work to do. It also has a list for each order status. */
export const workLists = {
  attention: 'Needing attention',
  'to-make': 'To make or send',
  late: 'Past their made-by date',
  owed: 'Owed a refund',
  owing: 'With a balance to pay',
} as const;

export const orderViews: Record<string, string> = {
  ...workLists,
  ...Object.fromEntries(orderStatuses.map((status) => [status, statusLabel(status)])),
};

const MONEY_VIEWS = ['attention', 'owed', 'owing'];

/** The workshop has no use for the lists that are about money. */
export function viewsFor(user: PermissionHolder): Record<string, string> {
  if (can(user, 'orders:read')) return orderViews;
  return Object.fromEntries(Object.entries(orderViews).filter(([view]) => !MONEY_VIEWS.includes(view)));
}

export interface OrderFilter {
  q: string;
  /** A key of `orderViews`, or empty for every order that was completed. */
  view: string;
  /** Dates at the shop, both included, or empty. */
  from: string;
  to: string;
  /** Only orders with a line of this product, event or file. Empty for all. */
  item?: string;
}

export function readOrderFilter(query: URLSearchParams, views = orderViews): OrderFilter {
  const date = (name: string): string => query.getAll(name).find(isCalendarDate) ?? '';
  return {
    q: (query.get('q') ?? '').replaceAll('\0', '').trim().slice(0, 200),
    view: query.getAll('view').find((view) => Object.hasOwn(views, view)) ?? '',
    from: date('from'),
    to: date('to'),
    item: String(readId(query.get('item')) || ''),
  };
}

export function ordersWithUrl(contentId: number): string {
  return `/admin/orders?item=${contentId}`;
}
