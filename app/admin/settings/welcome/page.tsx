import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { CountryQuestion } from '@/components/admin/settings/country-question';
import { FirstRunForm } from '@/components/admin/settings/first-run-form';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { loadTerms } from '@/db/repositories/basket/terms';
import { untouchedDelivery } from '@/domain/delivery/free-worldwide';
import { mayDoFirstRun } from '@/domain/settings/first-run';
import { countryName, isCountryCode } from '@/domain/shared/countries';
import { proposeSettings } from '@/services/settings/propose-settings';
import { firstRunAction } from './actions';

export const metadata = { title: 'Set up your shop' };

export default async function WelcomePage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/welcome');
  const [shop, country, { zones }] = await Promise.all([
    currentShop(),
    queryValue(props, 'country'),
    loadTerms(),
  ]);
  if (!shop.awaitsFirstRun)
    return (
      <AdminPage heading="Your shop is set up">
        <Card>
          You can change any of your answers under{' '}
          <Link href="/admin/settings/business" className="link">
            Settings
          </Link>
          .
        </Card>
      </AdminPage>
    );
  if (!isCountryCode(country))
    return (
      <AdminPage heading="Set up your shop">
        <CountryQuestion />
      </AdminPage>
    );
  return (
    <AdminPage
      heading={`Set up your shop: ${countryName(country, 'en')}`}
      intro="These are the usual settings there. Change any that do not suit you, now or later."
      parent={{ name: 'Choose another country', url: '/admin/settings/welcome' }}
    >
      <Editable allowed={mayDoFirstRun(user)}>
        <FirstRunForm
          key={country}
          shop={shop}
          proposal={proposeSettings(country)}
          asksDelivery={untouchedDelivery(zones) !== undefined}
          save={firstRunAction}
        />
      </Editable>
    </AdminPage>
  );
}
