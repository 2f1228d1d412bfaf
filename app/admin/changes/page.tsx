import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { ChangeTable } from '@/components/admin/catalogue/change-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { readableAreas } from '@/domain/access/actor';
import { logReaders } from '@/domain/access/permissions';
import { Paging, ROWS } from '../paging';

export const metadata = { title: 'Change log' };

export default async function ChangesPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission(logReaders, '/admin/changes');
  const page = await queryPage(props);
  const { total, items } = await listChanges({ areas: readableAreas(user), page, size: ROWS });
  return (
    <AdminPage
      heading="Change log"
      intro="What staff, API keys and imports have changed, in the parts of the shop that you may see."
    >
      <ChangeTable entries={items} shop={await currentShop()} />
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
