import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { PluginCards } from '@/components/admin/plugins/plugin-cards';
import { FeaturesForm } from '@/components/admin/settings/features-form';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { typeInfos } from '@/db/content-types/registry';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { viewPlugins } from '@/services/plugins/view-settings';
import { saveEventPluginAction, saveFeaturesAction } from './actions';

export const metadata = { title: 'Features' };

export default async function FeaturesPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/features');
  const shop = await currentShop();
  return (
    <SettingsPage user={user} area="settings">
      <FeaturesForm
        shop={shop}
        types={typeInfos}
        enabled={await listEnabledTypes()}
        save={saveFeaturesAction}
      />
      <PluginCards
        views={await viewPlugins('event')}
        use="Use it"
        currency={shop.currency}
        save={saveEventPluginAction}
      />
    </SettingsPage>
  );
}
