import type { ReactNode } from 'react';
import type { DeliveryMethod, DeliveryZone } from '@/domain/delivery/delivery';
import type { SettingsView } from '@/domain/plugins/fields';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { plural } from '@/domain/shared/plural';
import type { UnitSystem } from '@/domain/shared/weights';
import type { TaxClass } from '@/domain/tax/tax';
import { ActionForm, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { PlacesField, placesInShort } from '../addresses/places-field';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';
import { MethodForm } from './method-form';

function describeMethod(
  { kind, price, bands, freeFrom, transitDays }: DeliveryMethod,
  format: MoneyFormat,
  calculator?: SettingsView,
): string {
  const money = (amount = 0): string => (amount === 0 ? 'Free' : formatMoney(amount, format));
  return [
    calculator?.name ?? (kind === 'weight' ? `By weight, from ${money(bands[0]?.price)}` : money(price)),
    calculator?.problem && 'needs attention',
    freeFrom && `free from ${money(freeFrom)}`,
    kind === 'collection' ? 'collected' : transitDays && plural(transitDays, 'working day'),
  ]
    .filter(Boolean)
    .join(' · ');
}

function ZoneForm({
  zone,
  locale,
  save,
}: {
  zone?: DeliveryZone;
  locale: string;
  save: FormAction;
}): ReactNode {
  return (
    <ActionForm action={save} values={{ id: zone?.id }} resets={!zone} className="grid gap-4">
      <FormText label="Name" name="name" defaultValue={zone?.name} className="max-w-sm" />
      <PlacesField places={zone?.places} locale={locale} />
      <FormFooter label={zone ? 'Save' : 'Add zone'} deletes={zone && 'this zone and its methods'} />
    </ActionForm>
  );
}

interface ZoneCardProps {
  zone: DeliveryZone;
  shop: MoneyFormat & { units: UnitSystem };
  classes: TaxClass[];
  calculators?: SettingsView[];
  saveZone: FormAction;
  saveMethod: FormAction;
}

export function ZoneCard({
  zone,
  shop,
  classes,
  calculators = [],
  saveZone,
  saveMethod,
}: ZoneCardProps): ReactNode {
  const calculatorOf = ({ id, kind }: DeliveryMethod): SettingsView | undefined =>
    calculators.find(({ methodId }) => kind === 'plugin' && methodId === id);
  const form = (method?: DeliveryMethod, calculator?: SettingsView): ReactNode => (
    <MethodForm
      method={method}
      calculator={calculator}
      classes={classes}
      zoneId={zone.id}
      currency={shop.currency}
      units={shop.units}
      save={saveMethod}
    />
  );
  return (
    <Card
      heading={zone.name}
      intro={zone.methods.length === 0 && 'It has no methods, so nothing is delivered there.'}
    >
      <FoldingRow name="Places" facts={placesInShort(zone.places, shop.locale)}>
        <ZoneForm zone={zone} locale={shop.locale} save={saveZone} />
      </FoldingRow>
      {zone.methods.map((method) => (
        <FoldingRow
          key={method.id}
          name={method.name}
          facts={describeMethod(method, shop, calculatorOf(method))}
        >
          {form(method, calculatorOf(method))}
        </FoldingRow>
      ))}
      <FoldingRow name="Add a method" adds>
        {form()}
      </FoldingRow>
      {calculators
        .filter(({ methodId }) => !methodId)
        .map((calculator) => (
          <FoldingRow key={calculator.code} name={`Add a method: ${calculator.name}`} adds>
            {form(undefined, calculator)}
          </FoldingRow>
        ))}
    </Card>
  );
}

export function NewZone({ locale, save }: { locale: string; save: FormAction }): ReactNode {
  return (
    <Card heading="New zone" className="border-dashed border-edge/60 bg-transparent!">
      <ZoneForm locale={locale} save={save} />
    </Card>
  );
}
