import type { ReactNode } from 'react';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { UserList } from '@/components/admin/accounts/user-list';
import { UsersPage } from '@/components/admin/accounts/users-page';
import { SearchForm } from '@/components/admin/ui/search-form';
import { listGroups } from '@/db/repositories/accounts/groups';
import { listUsers } from '@/db/repositories/accounts/manage-users';
import { listRoles } from '@/db/repositories/accounts/roles';
import { grantableRoles } from '@/domain/accounts/role';
import { plural } from '@/domain/shared/plural';
import { Paging, ROWS } from '../paging';
import { saveUserAction } from './actions';

export const metadata = { title: 'Users' };

export default async function UserListPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('users:read', '/admin/users');
  const q = await queryValue(props, 'q');
  const [{ total, items }, roles, groups] = await Promise.all([
    listUsers(q, await queryPage(props), ROWS),
    listRoles(),
    listGroups(),
  ]);
  return (
    <UsersPage intro={`${plural(total, 'user')}, with the staff first.`}>
      <div>
        <SearchForm q={q} label="Name or e-mail" />
        <UserList
          users={items}
          roles={roles}
          grantable={grantableRoles(user, roles)}
          groups={groups}
          save={saveUserAction}
        />
        <Paging {...props} total={total} />
      </div>
    </UsersPage>
  );
}
