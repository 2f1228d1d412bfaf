import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { CurrencyForm, MissingRates } from '@/components/admin/settings/currency-form';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { can } from '@/domain/access/actor';
import { isCurrency } from '@/domain/settings/forms';
import { listMissingRates } from '@/services/settings/former-rates';
import { changeCurrencyAction, saveRateAction } from './actions';

export const metadata = { title: 'Currency' };

export default async function CurrencyPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/currency');
  const [shop, to] = await Promise.all([currentShop(), queryValue(props, 'to')]);
  const isChanging = isCurrency(to) && to !== shop.currency;
  return (
    <AdminPage
      heading={isChanging ? `Change from ${shop.currency} to ${to}` : 'Rates for past orders'}
      intro={isChanging && `The shop goes on selling in ${shop.currency} until you confirm the change.`}
      parent={{ name: 'Business', url: '/admin/settings/business' }}
    >
      <div className="max-w-3xl space-y-6">
        <Editable allowed={can(user, 'settings:write')}>
          {isChanging ? (
            <CurrencyForm shop={shop} to={to} change={changeCurrencyAction} />
          ) : (
            <MissingRates currency={shop.currency} steps={await listMissingRates()} save={saveRateAction} />
          )}
        </Editable>
      </div>
    </AdminPage>
  );
}
