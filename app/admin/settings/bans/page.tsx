import type { ReactNode } from 'react';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { BanForm, BanTable } from '@/components/admin/customers/ban-list';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { SearchForm } from '@/components/admin/ui/search-form';
import { listBans } from '@/db/repositories/customers/bans';
import { Paging, ROWS } from '../../paging';
import { addBanAction, liftBanAction } from './actions';

export const metadata = { title: 'Bans' };

export default async function BansPage(props: QueryProps): Promise<ReactNode> {
  await requirePermission('settings:read', '/admin/settings/bans');
  const q = await queryValue(props, 'q');
  const { total, items } = await listBans(q, await queryPage(props), ROWS);
  return (
    <SettingsPage>
      <BanForm add={addBanAction} />
      <div>
        <SearchForm q={q} label="Search the bans" />
        <BanTable bans={items} lift={liftBanAction} />
        <Paging {...props} total={total} />
      </div>
    </SettingsPage>
  );
}
