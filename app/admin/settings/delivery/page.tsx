import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { ClosuresCard } from '@/components/admin/delivery/closures-card';
import { NewZone, ZoneCard } from '@/components/admin/delivery/delivery-zones';
import { UnitsCard } from '@/components/admin/delivery/units-card';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { loadTerms } from '@/db/repositories/basket/terms';
import { listTaxClasses } from '@/db/repositories/tax/tax';
import { viewPlugins } from '@/services/plugins/view-settings';
import { saveClosuresAction, saveMethodAction, saveUnitsAction, saveZoneAction } from './actions';

export const metadata = { title: 'Delivery' };

export default async function DeliveryPage(): Promise<ReactNode> {
  const user = await requirePermission('delivery:read', '/admin/settings/delivery');
  const [shop, { zones }, classes, calculators] = await Promise.all([
    currentShop(),
    loadTerms(),
    listTaxClasses(),
    viewPlugins('delivery'),
  ]);
  return (
    <SettingsPage user={user} area="delivery">
      <p className="text-muted">
        A shopper is offered the methods of the one zone that names their address most closely. Tickets and
        downloads need none.
      </p>
      {zones.map((zone) => (
        <ZoneCard
          key={zone.id}
          zone={zone}
          shop={shop}
          classes={classes}
          calculators={calculators}
          saveZone={saveZoneAction}
          saveMethod={saveMethodAction}
        />
      ))}
      <NewZone locale={shop.locale} save={saveZoneAction} />
      <UnitsCard units={shop.units} save={saveUnitsAction} />
      <ClosuresCard closures={shop.closures} save={saveClosuresAction} />
    </SettingsPage>
  );
}
