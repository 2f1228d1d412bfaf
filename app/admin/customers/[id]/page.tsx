import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { deleteEntryAction, postEntryAction } from '@/app/timeline-actions';
import { requirePermission } from '@/app/viewer';
import { DetailsCard, Figures, SavedOrdersCard } from '@/components/admin/customers/detail-cards';
import { KindBadge } from '@/components/admin/customers/kind-badge';
import { BelongsToCard, MembersCard } from '@/components/admin/customers/relation-cards';
import { VatCard } from '@/components/admin/customers/vat-card';
import { TicketTable } from '@/components/admin/help-desk/ticket-table';
import { OrderTable } from '@/components/admin/orders/order-table';
import { PersonalDataCard } from '@/components/admin/privacy/personal-data-card';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { LeaveWarning } from '@/components/admin/ui/leave-warning';
import { PostForm } from '@/components/customers/post-form';
import { TimelineView } from '@/components/customers/timeline-view';
import { FormCheck } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { listGroups } from '@/db/repositories/accounts/groups';
import { findCustomer, listMembers, listOrganisations } from '@/db/repositories/customers/find-customers';
import { listCustomerTimeline } from '@/db/repositories/customers/timeline';
import { findVatRegistration } from '@/db/repositories/customers/vat-numbers';
import { listCustomerTickets } from '@/db/repositories/help-desk/find-tickets';
import { listCustomerOrders } from '@/db/repositories/orders/search-orders';
import { listCustomerSavedOrders } from '@/db/repositories/saved-orders/saved-orders';
import { can } from '@/domain/access/actor';
import { adminCustomerUrl } from '@/domain/customers/entity';
import { readId } from '@/domain/shared/ids';
import { Paging, ROWS } from '../../paging';
import {
  addMemberAction,
  relateAction,
  saveCustomerAction,
  saveVatNumberAction,
  unrelateAction,
} from '../actions';
import { erasePersonAction } from './data/actions';

export const metadata = { title: 'Customer' };

const actions = { addMember: addMemberAction, relate: relateAction, unrelate: unrelateAction };

export default async function CustomerPage(props: ParamProps<'id'> & QueryProps): Promise<ReactNode> {
  const id = readId((await props.params).id);
  const user = await requirePermission('customers:read', adminCustomerUrl({ id }));
  const customer = (await findCustomer(id)) ?? notFound();
  const mayEdit = can(user, 'customers:write');
  const seesOrders = can(user, 'orders:read');
  const isOrganisation = customer.kind === 'organisation';
  const [shop, timeline, orders, tickets, savedOrders, members, organisations, groups, vat] =
    await Promise.all([
      currentShop(),
      listCustomerTimeline(user.id, id, { before: await queryValue(props, 'before') }),
      seesOrders && listCustomerOrders(id, await queryPage(props), ROWS),
      can(user, 'tickets:read') && listCustomerTickets(id),
      seesOrders ? listCustomerSavedOrders(id) : [],
      listMembers(id),
      listOrganisations(),
      can(user, 'users:write') ? listGroups() : undefined,
      isOrganisation && findVatRegistration(id),
    ]);
  return (
    <AdminPage
      heading={customer.name}
      intro={
        <>
          {customer.email} <KindBadge {...customer} />
        </>
      }
      parent={{ name: 'Customers', url: '/admin/customers' }}
      actions={<Figures customer={customer} format={can(user, 'reports:read') ? shop : undefined} />}
    >
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_22rem]">
        <Card heading="Timeline">
          {mayEdit && (
            <PostForm
              entityId={id}
              label={isOrganisation ? 'Add a note' : 'Add a note for staff'}
              post={postEntryAction}
            >
              {isOrganisation && <FormCheck label="Show it to its members" name="forMembers" />}
              <LeaveWarning />
            </PostForm>
          )}
          <TimelineView
            timeline={timeline}
            pageId={id}
            forStaff
            remove={mayEdit ? deleteEntryAction : undefined}
          />
        </Card>
        <div className="min-w-0 space-y-6">
          <Editable allowed={mayEdit} quiet>
            {isOrganisation && <MembersCard id={id} members={members} actions={actions} />}
            <BelongsToCard customer={customer} organisations={organisations} actions={actions} />
            <DetailsCard customer={customer} groups={groups} save={saveCustomerAction} />
            {vat && (
              <VatCard
                id={id}
                registration={vat}
                shop={shop}
                mayApprove={can(user, 'tax:write')}
                save={saveVatNumberAction}
              />
            )}
          </Editable>
          <SavedOrdersCard savedOrders={savedOrders} />
          {!isOrganisation && can(user, 'privacy:read') && (
            <PersonalDataCard
              customer={customer}
              retentionYears={shop.invoiceRetentionYears}
              erase={can(user, 'privacy:write') ? erasePersonAction : undefined}
            />
          )}
        </div>
      </div>
      {orders && (
        <>
          <h2 className="mt-8 mb-3 text-xl">Orders</h2>
          <OrderTable orders={orders} shop={shop} showsMoney />
          <Paging {...props} total={customer.orders} />
        </>
      )}
      {tickets && (
        <>
          <h2 className="mt-8 mb-3 text-xl">Tickets</h2>
          <TicketTable tickets={tickets} shop={shop} />
        </>
      )}
    </AdminPage>
  );
}
