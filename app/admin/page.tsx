import type { ReactNode } from 'react';
import { ReindexNotice } from '@/components/admin/catalogue/reindex-notice';
import { DashboardView } from '@/components/admin/reports/dashboard-view';
import { CountryQuestion } from '@/components/admin/settings/country-question';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { TimelineView } from '@/components/customers/timeline-view';
import { findReindexProgress } from '@/db/repositories/catalogue/reindex';
import { listRecentActivity } from '@/db/repositories/customers/timeline';
import { getDashboard } from '@/db/repositories/reports/dashboard';
import { can } from '@/domain/access/actor';
import { stepsLeft } from '@/domain/settings/checklist';
import { mayDoFirstRun } from '@/domain/settings/first-run';
import { getChecklist } from '@/services/settings/get-checklist';
import { currentShop } from '../current-shop';
import { queryValue, type QueryProps } from '../page-props';
import { requireStaff } from '../viewer';

export default async function OverviewPage(props: QueryProps): Promise<ReactNode> {
  const user = await requireStaff();
  const [timeline, dashboard, shop, steps, reindexing] = await Promise.all([
    can(user, 'customers:read') &&
      listRecentActivity(user.id, { before: await queryValue(props, 'before'), size: 10 }),
    getDashboard(),
    currentShop(),
    can(user, 'settings:write') ? getChecklist() : [],
    findReindexProgress(),
  ]);
  return (
    <AdminPage heading="Overview">
      {shop.awaitsFirstRun && mayDoFirstRun(user) && <CountryQuestion className="mb-6" />}
      {reindexing && <ReindexNotice {...reindexing} />}
      <DashboardView dashboard={dashboard} user={user} format={shop} stepsLeft={stepsLeft(steps)}>
        {timeline && <TimelineView timeline={timeline} forStaff />}
      </DashboardView>
    </AdminPage>
  );
}
