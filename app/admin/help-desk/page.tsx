import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { TicketTable } from '@/components/admin/help-desk/ticket-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { FilterSelect } from '@/components/admin/ui/filter-select';
import { SearchForm } from '@/components/admin/ui/search-form';
import { departmentChoices } from '@/components/help-desk/question-form';
import type { Choice } from '@/components/ui/choices';
import { Notice } from '@/components/ui/notice';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { searchTickets } from '@/db/repositories/help-desk/find-tickets';
import { findMailbox } from '@/db/repositories/help-desk/mailbox';
import { ticketStatuses } from '@/domain/help-desk/ticket';
import { readId } from '@/domain/shared/ids';
import { inEnglish } from '@/domain/words/english';
import { describeTotal, Paging, ROWS } from '../paging';

export const metadata = { title: 'Help desk' };

export default async function HelpDeskPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('tickets:read', '/admin/help-desk');
  const [q = '', status = '', department = '', mine = ''] = await Promise.all(
    ['q', 'status', 'department', 'mine'].map((name) => queryValue(props, name)),
  );
  const filter = { q, status, departmentId: readId(department), assigneeId: mine ? user.id : undefined };
  const [{ total, items }, departments, mailbox] = await Promise.all([
    searchTickets(filter, await queryPage(props), ROWS),
    listDepartments(),
    findMailbox(),
  ]);
  return (
    <AdminPage heading="Help desk" intro={`Showing ${await describeTotal(props, total, 'ticket')}`}>
      {mailbox?.problem && (
        <Notice tone="bad" className="mb-4">
          New e-mail is not being collected. An administrator can see why under Settings, then Mail.
        </Notice>
      )}
      <SearchForm q={q} label="Number, sender or words">
        <FilterSelect
          name="status"
          label="State"
          value={status}
          choices={[
            ['', 'Any state'],
            ...Object.entries(ticketStatuses).map(([status, name]): Choice => [status, inEnglish(name)]),
          ]}
        />
        {departments.length > 0 && (
          <FilterSelect
            name="department"
            label="Department"
            value={department}
            choices={departmentChoices(departments).with(0, ['', 'Any department'])}
          />
        )}
        <FilterSelect
          name="mine"
          label="Assigned to"
          value={mine}
          choices={[
            ['', 'Anyone’s'],
            ['1', 'Mine'],
          ]}
        />
      </SearchForm>
      <TicketTable tickets={items} shop={await currentShop()} />
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
