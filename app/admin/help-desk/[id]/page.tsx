import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { TicketDetail } from '@/components/admin/help-desk/ticket-detail';
import { listStaff } from '@/db/repositories/accounts/users';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { findAnyTicket } from '@/db/repositories/help-desk/find-tickets';
import { adminTicketUrl } from '@/domain/help-desk/ticket';
import { readId } from '@/domain/shared/ids';
import { closeTicketAction, replyAction, routeTicketAction } from './actions';

export const metadata = { title: 'Ticket' };

const actions = { reply: replyAction, route: routeTicketAction, close: closeTicketAction };

export default async function TicketPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requirePermission('tickets:read', adminTicketUrl({ id }));
  const ticket = (await findAnyTicket(id)) ?? notFound();
  const [shop, staff, departments] = await Promise.all([
    currentShop(),
    listStaff('tickets:write'),
    listDepartments(),
  ]);
  return (
    <TicketDetail
      ticket={ticket}
      user={user}
      shop={shop}
      staff={staff}
      departments={departments}
      actions={actions}
    />
  );
}
