import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { BusinessForm } from '@/components/admin/settings/business-form';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { Notice } from '@/components/ui/notice';
import { saveBusinessAction } from './actions';

export const metadata = { title: 'Business' };

export default async function BusinessPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/business');
  const [shop, currency] = await Promise.all([currentShop(), queryValue(props, 'currency')]);
  return (
    <SettingsPage user={user} area="settings">
      {currency === 'changed' && (
        <Notice tone="good" role="status">
          The shop now sells in {shop.currency}.
        </Notice>
      )}
      <BusinessForm shop={shop} save={saveBusinessAction} />
    </SettingsPage>
  );
}
