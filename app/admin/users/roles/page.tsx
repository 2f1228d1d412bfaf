import type { ReactNode } from 'react';
import { requirePermission } from '@/app/viewer';
import { RoleList } from '@/components/admin/accounts/role-list';
import { UsersPage } from '@/components/admin/accounts/users-page';
import { countStaff, listRoles } from '@/db/repositories/accounts/roles';
import { saveRoleAction } from './actions';

export const metadata = { title: 'Roles' };

export default async function RolesPage(): Promise<ReactNode> {
  const user = await requirePermission('users:read', '/admin/users/roles');
  const [roles, holders] = await Promise.all([listRoles(), countStaff()]);
  return (
    <UsersPage intro="A role says what its users may see and change. An edit applies to all of them at once.">
      <RoleList user={user} roles={roles} holders={holders} save={saveRoleAction} />
    </UsersPage>
  );
}
