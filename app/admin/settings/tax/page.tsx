import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { PluginCards } from '@/components/admin/plugins/plugin-cards';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { RateFinder } from '@/components/admin/tax/rate-finder';
import { RateSheetCard } from '@/components/admin/tax/rate-sheet-card';
import { TaxClassCard, NewTaxClass } from '@/components/admin/tax/tax-classes';
import { TaxForm } from '@/components/admin/tax/tax-form';
import { Editable } from '@/components/admin/ui/editable';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { browseRates } from '@/db/repositories/tax/browse-rates';
import { getTypeClasses, listTaxClasses } from '@/db/repositories/tax/tax';
import { can } from '@/domain/access/actor';
import { inEnglish } from '@/domain/words/english';
import { findPlace } from '@/services/addresses/regions';
import { viewPlugins } from '@/services/plugins/view-settings';
import {
  importRatesAction,
  saveClassAction,
  saveRateAction,
  saveReasonAction,
  saveTaxAction,
  saveTaxPluginAction,
} from './actions';

export const metadata = { title: 'Tax' };

export default async function TaxPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('tax:read', '/admin/settings/tax');
  const shop = await currentShop();
  const typed = (await queryValue(props, 'place'))?.trim();
  const place = typed ? findPlace(typed, shop) : undefined;
  const [rates, classes, types, typeClasses] = await Promise.all([
    browseRates(place?.ok ? place.value : undefined),
    listTaxClasses(),
    listEnabledTypes(),
    getTypeClasses(),
  ]);
  const mayEdit = can(user, 'tax:write');
  const hasUnlisted = [...rates.values()].some(({ shown, total }) => shown.length < total);
  return (
    <SettingsPage user={user}>
      <Editable allowed={mayEdit}>
        <TaxForm shop={shop} classes={classes} types={types} typeClasses={typeClasses} save={saveTaxAction} />
        <PluginCards
          views={await viewPlugins('tax')}
          use="Ask it for rates, before using those below"
          currency={shop.currency}
          save={saveTaxPluginAction}
        />
      </Editable>
      {(typed || hasUnlisted) && (
        <RateFinder typed={typed} error={place?.ok === false ? inEnglish(place.problem.detail) : undefined} />
      )}
      <Editable allowed={mayEdit} quiet>
        {classes.map((taxClass) => (
          <TaxClassCard
            key={taxClass.key}
            taxClass={taxClass}
            rates={rates.get(taxClass.key)}
            shop={shop}
            saveRate={saveRateAction}
            saveReason={saveReasonAction}
            saveClass={saveClassAction}
          />
        ))}
        {mayEdit && <NewTaxClass save={saveClassAction} />}
        <RateSheetCard importRates={importRatesAction} />
      </Editable>
    </SettingsPage>
  );
}
