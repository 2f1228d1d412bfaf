import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requireRole } from '@/app/viewer';
import { AdminPage } from '@/components/admin/admin-page';
import { SettingsForm } from '@/components/admin/settings/settings-form';
import { typeInfos } from '@/db/content-types/registry';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { saveSettingsAction } from './actions';

export const metadata = { title: 'Settings' };

export default async function SettingsPage(): Promise<ReactNode> {
  await requireRole('administrator', '/admin/settings');
  return (
    <AdminPage heading="Settings">
      <SettingsForm
        shop={await currentShop()}
        types={typeInfos}
        enabled={await listEnabledTypes()}
        save={saveSettingsAction}
      />
    </AdminPage>
  );
}
