import type { ReactNode } from 'react';
import { AdminPage } from '@/components/admin/admin-page';
import { DashboardView } from '@/components/admin/dashboard/dashboard-view';
import { getDashboard } from '@/db/repositories/shop/dashboard';
import { hasRole } from '@/domain/accounts/user';
import { stepsLeft } from '@/domain/selling/checklist';
import { getChecklist } from '@/services/checklist';
import { currentShop } from '../current-shop';
import { requireRole } from '../viewer';

export default async function OverviewPage(): Promise<ReactNode> {
  const user = await requireRole('editor');
  const [dashboard, shop, steps] = await Promise.all([
    getDashboard(),
    currentShop(),
    hasRole(user, 'administrator') ? getChecklist() : [],
  ]);
  return (
    <AdminPage heading="Overview">
      <DashboardView dashboard={dashboard} format={shop} stepsLeft={stepsLeft(steps)} />
    </AdminPage>
  );
}
