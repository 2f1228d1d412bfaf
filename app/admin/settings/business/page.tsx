import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { BusinessForm } from '@/components/admin/settings/business-form';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { saveBusinessAction } from './actions';

export const metadata = { title: 'Business' };

export default async function BusinessPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/business');
  return (
    <SettingsPage user={user} area="settings">
      <BusinessForm shop={await currentShop()} save={saveBusinessAction} />
    </SettingsPage>
  );
}
