import type { ReactNode } from 'react';
import { requirePermission } from '@/app/viewer';
import { GroupList } from '@/components/admin/accounts/group-list';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { listGroups } from '@/db/repositories/accounts/groups';
import { saveGroupAction } from './actions';

export const metadata = { title: 'Groups' };

export default async function GroupsPage(): Promise<ReactNode> {
  await requirePermission('users:read', '/admin/groups');
  return (
    <AdminPage
      heading="Groups"
      intro="Any content can be kept for chosen groups. People join a group under Users, and organisations under Customers."
    >
      <GroupList groups={await listGroups()} save={saveGroupAction} />
    </AdminPage>
  );
}
