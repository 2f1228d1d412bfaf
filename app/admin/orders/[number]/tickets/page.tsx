import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { WorkTickets } from '@/components/admin/orders/work-tickets';
import { openOrderAsStaff } from '../open-order';

export const metadata = { title: 'Work tickets' };

export default async function TicketsPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const { order } = await openOrderAsStaff(props, 'work:read');
  return <WorkTickets order={order} only={await queryValue(props, 'line')} />;
}
