import type { ReactNode } from 'react';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { BanForm, BanTable } from '@/components/admin/customers/ban-list';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { Editable } from '@/components/admin/ui/editable';
import { SearchForm } from '@/components/admin/ui/search-form';
import { listBans } from '@/db/repositories/customers/bans';
import { can } from '@/domain/access/actor';
import { Paging, ROWS } from '../../paging';
import { addBanAction, liftBanAction } from './actions';

export const metadata = { title: 'Bans' };

export default async function BansPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/bans');
  const q = await queryValue(props, 'q');
  const { total, items } = await listBans(q, await queryPage(props), ROWS);
  return (
    <SettingsPage user={user}>
      {can(user, 'settings:write') && <BanForm add={addBanAction} />}
      <div>
        <SearchForm q={q} label="Search the bans" />
        <Editable allowed={can(user, 'settings:write')} quiet>
          <BanTable bans={items} lift={liftBanAction} />
        </Editable>
        <Paging {...props} total={total} />
      </div>
    </SettingsPage>
  );
}
