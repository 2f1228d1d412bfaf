import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { FeaturesForm } from '@/components/admin/settings/features-form';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { typeInfos } from '@/db/content-types/registry';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { saveFeaturesAction } from './actions';

export const metadata = { title: 'Features' };

export default async function FeaturesPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/features');
  return (
    <SettingsPage user={user} area="settings">
      <FeaturesForm
        shop={await currentShop()}
        types={typeInfos}
        enabled={await listEnabledTypes()}
        save={saveFeaturesAction}
      />
    </SettingsPage>
  );
}
