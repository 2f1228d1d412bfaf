import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { PluginCards } from '@/components/admin/plugins/plugin-cards';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { TaxClassCard, NewTaxClass } from '@/components/admin/tax/tax-classes';
import { TaxForm } from '@/components/admin/tax/tax-form';
import { loadTerms } from '@/db/repositories/basket/terms';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { getTypeClasses, listTaxClasses } from '@/db/repositories/tax/tax';
import { can } from '@/domain/access/actor';
import { viewPlugins } from '@/services/plugins/view-settings';
import {
  saveClassAction,
  saveRateAction,
  saveReasonAction,
  saveTaxAction,
  saveTaxPluginAction,
} from './actions';

export const metadata = { title: 'Tax' };

export default async function TaxPage(): Promise<ReactNode> {
  const user = await requirePermission('tax:read', '/admin/settings/tax');
  const [shop, { rates }, classes, types, typeClasses] = await Promise.all([
    currentShop(),
    loadTerms(),
    listTaxClasses(),
    listEnabledTypes(),
    getTypeClasses(),
  ]);
  return (
    <SettingsPage user={user} area="tax">
      <TaxForm shop={shop} classes={classes} types={types} typeClasses={typeClasses} save={saveTaxAction} />
      <PluginCards
        views={await viewPlugins('tax')}
        use="Ask it for rates, before using those below"
        currency={shop.currency}
        save={saveTaxPluginAction}
      />
      {classes.map((taxClass) => (
        <TaxClassCard
          key={taxClass.key}
          taxClass={taxClass}
          rates={rates.filter((rate) => rate.taxClass === taxClass.key)}
          locale={shop.locale}
          saveRate={saveRateAction}
          saveReason={saveReasonAction}
          saveClass={saveClassAction}
        />
      ))}
      {can(user, 'tax:write') && <NewTaxClass save={saveClassAction} />}
    </SettingsPage>
  );
}
