import type { ReactNode } from 'react';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requireRole } from '@/app/viewer';
import { UserList } from '@/components/admin/accounts/user-list';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { SearchForm } from '@/components/admin/ui/search-form';
import { listGroups } from '@/db/repositories/accounts/groups';
import { listUsers } from '@/db/repositories/accounts/manage-users';
import { plural } from '@/domain/shared/plural';
import { Paging, ROWS } from '../paging';
import { saveUserAction } from './actions';

export const metadata = { title: 'Users' };

export default async function UsersPage(props: QueryProps): Promise<ReactNode> {
  await requireRole('administrator', '/admin/users');
  const q = await queryValue(props, 'q');
  const { total, items } = await listUsers(q, await queryPage(props), ROWS);
  return (
    <AdminPage
      heading="Users"
      intro={`${plural(total, 'user')}. To add an editor, have them register, then change their role here.`}
    >
      <SearchForm q={q} label="Name or e-mail" />
      <UserList users={items} groups={await listGroups()} save={saveUserAction} />
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
