import type { ReactNode } from 'react';
import { requirePermission } from '@/app/viewer';
import { GroupList } from '@/components/admin/accounts/group-list';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { listGroups } from '@/db/repositories/accounts/groups';
import { can } from '@/domain/access/actor';
import { saveGroupAction } from './actions';

export const metadata = { title: 'Groups' };

export default async function GroupsPage(): Promise<ReactNode> {
  const user = await requirePermission('users:read', '/admin/groups');
  return (
    <AdminPage
      heading="Groups"
      intro="Any content can be kept for chosen groups. People join a group under Users, and organisations under Customers."
    >
      <Editable allowed={can(user, 'users:write')}>
        <GroupList groups={await listGroups()} save={saveGroupAction} />
      </Editable>
    </AdminPage>
  );
}
