import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { PriceListsCard } from '@/components/admin/price-lists/price-lists-card';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { listGroups } from '@/db/repositories/accounts/groups';
import { countHandSetProducts, describePriceLists } from '@/db/repositories/price-lists/write-price-lists';
import { savePriceListAction } from './actions';

export const metadata = { title: 'Price lists' };

export default async function PriceListsPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/price-lists');
  const [shop, lists, handSet, groups] = await Promise.all([
    currentShop(),
    describePriceLists(),
    countHandSetProducts(),
    listGroups(),
  ]);
  return (
    <SettingsPage user={user} area="settings">
      <PriceListsCard
        shop={shop}
        lists={lists}
        handSet={handSet}
        groups={groups.map(({ name }) => name)}
        save={savePriceListAction}
      />
    </SettingsPage>
  );
}
