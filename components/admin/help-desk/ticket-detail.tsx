import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import { can, type PermissionHolder } from '@/domain/access/actor';
import type { User } from '@/domain/accounts/user';
import { adminCustomerUrl } from '@/domain/customers/entity';
import { REPLY_ATTACHMENT_RULE, type Department, type Ticket } from '@/domain/help-desk/ticket';
import { adminOrderUrl } from '@/domain/orders/order';
import { Conversation, TicketBadge } from '../../help-desk/conversation';
import { FilesField } from '../../help-desk/files-field';
import { departmentChoices } from '../../help-desk/question-form';
import { ActionForm, FormArea, FormMessages, FormSelect, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { choicesOf } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';
import { AdminPage } from '../ui/admin-page';
import { Editable } from '../ui/editable';
import { LeaveWarning } from '../ui/leave-warning';
import { RowLink } from '../ui/table';

interface TicketDetailProps {
  ticket: Ticket;
  user: PermissionHolder;
  shop: Shop;
  staff: User[];
  departments: Department[];
  actions: Record<'reply' | 'route' | 'close', FormAction>;
}

export function TicketDetail({
  ticket,
  user,
  shop,
  staff,
  departments,
  actions,
}: TicketDetailProps): ReactNode {
  const { id, subject, status, person, orderNumber, assigneeId, departmentId } = ticket;
  const mayEdit = can(user, 'tickets:write');
  return (
    <AdminPage
      heading={subject}
      intro={
        <>
          Ticket {id} <TicketBadge status={status} />
        </>
      }
      parent={{ name: 'Help desk', url: '/admin/help-desk' }}
      actions={
        mayEdit && (
          <ActionForm action={actions.close} values={{ id, closed: String(status !== 'closed') }}>
            <Submit look="secondary">{status === 'closed' ? 'Reopen ticket' : 'Close ticket'}</Submit>
          </ActionForm>
        )
      }
    >
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="min-w-0 space-y-4">
          <Conversation ticket={ticket} shop={shop} forStaff />
          {mayEdit && (
            <Card>
              <ActionForm action={actions.reply} values={{ id }} resets className="space-y-3">
                <FormArea
                  label="Reply"
                  help={`It goes by e-mail to ${person.email}.`}
                  name="body"
                  rows={6}
                  required
                />
                <FilesField help={`You can attach ${REPLY_ATTACHMENT_RULE}.`} />
                <FormMessages />
                <LeaveWarning />
                <div className="flex flex-wrap gap-3">
                  <Submit>Send reply</Submit>
                  <Submit look="secondary" name="close" value="true">
                    Send and close
                  </Submit>
                </div>
              </ActionForm>
            </Card>
          )}
        </div>
        <div className="space-y-6">
          <Card heading="From">
            <div className="grid justify-items-start">
              {can(user, 'customers:read') ? (
                <RowLink href={adminCustomerUrl(person)}>{person.name}</RowLink>
              ) : (
                person.name
              )}
              <span className="text-muted">{person.email}</span>
              {orderNumber && can(user, 'work:read') && (
                <RowLink href={adminOrderUrl({ number: orderNumber })}>Order {orderNumber}</RowLink>
              )}
            </div>
          </Card>
          <Card heading="With">
            <Editable allowed={mayEdit} quiet>
              <ActionForm action={actions.route} values={{ id }} className="space-y-3">
                <FormSelect
                  key={assigneeId}
                  label="Assigned to"
                  name="assigneeId"
                  defaultValue={assigneeId ?? ''}
                  choices={choicesOf(staff, 'Nobody')}
                />
                <FormSelect
                  label="Department"
                  name="departmentId"
                  defaultValue={departmentId ?? ''}
                  choices={departmentChoices(departments)}
                />
                <FormMessages />
                <Submit look="secondary">Assign</Submit>
              </ActionForm>
            </Editable>
          </Card>
        </div>
      </div>
    </AdminPage>
  );
}
