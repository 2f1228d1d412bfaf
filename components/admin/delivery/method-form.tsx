import type { ReactNode } from 'react';
import { methodKinds, type DeliveryMethod } from '@/domain/delivery/delivery';
import { describeBands } from '@/domain/delivery/forms';
import type { SettingsView } from '@/domain/plugins/fields';
import { formatDecimal } from '@/domain/shared/money';
import type { UnitSystem } from '@/domain/shared/weights';
import { classChoices, type TaxClass } from '@/domain/tax/tax';
import { ActionForm, FormArea, FormCheck, FormSelect, FormText } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { SettingFields } from '../plugins/setting-fields';
import { FormFooter } from '../ui/form-footer';

interface MethodFormProps {
  method?: DeliveryMethod;
  /** The plug-in that prices it, if one does. */
  calculator?: SettingsView;
  zoneId: number;
  currency: string;
  units: UnitSystem;
  classes: TaxClass[];
  save: FormAction;
}

export function MethodForm({
  method,
  calculator,
  zoneId,
  currency,
  units,
  classes,
  save,
}: MethodFormProps): ReactNode {
  const money = (name: 'price' | 'freeFrom') => {
    const amount = method?.[name] ?? undefined;
    return {
      name,
      aside: currency,
      inputMode: 'decimal',
      required: false,
      defaultValue: amount === undefined ? '' : formatDecimal(amount, currency),
    } as const;
  };
  return (
    <ActionForm
      action={save}
      values={{ id: method?.id, zoneId, calculator: calculator?.code }}
      resets={!method || Boolean(calculator)}
      className="group/form grid items-start gap-4 sm:grid-cols-3"
    >
      {calculator?.description && <p className="col-span-full text-muted">{calculator.description}</p>}
      <FormText
        label="Name"
        name="name"
        help={method && `In the API: ${method.key}`}
        defaultValue={method?.name}
      />
      {calculator ? (
        <SettingFields view={calculator} currency={currency} />
      ) : (
        <>
          <FormSelect
            label="Kind"
            name="kind"
            defaultValue={method?.kind}
            choices={Object.entries(methodKinds)}
          />
          <FormText
            label="Price"
            {...money('price')}
            placeholder="Free"
            className="group-has-[[value=weight]:checked]/form:hidden"
          />
          <FormArea
            label="Up to each weight"
            name="bands"
            placeholder={units === 'imperial' ? '8 oz: 5\n5 lb: 12' : '2 kg: 5\n10 kg: 12'}
            help="One to a line. A heavier parcel is not offered this method."
            defaultValue={describeBands(method?.bands ?? [], currency, units)}
            className="row-span-2 hidden group-has-[[value=weight]:checked]/form:block"
          />
        </>
      )}
      <FormText label="Free for orders from" {...money('freeFrom')} />
      <FormText
        label="Working days on the way"
        name="transitDays"
        inputMode="numeric"
        required={false}
        defaultValue={method?.transitDays ?? ''}
      />
      <FormSelect
        label="Tax class"
        name="taxClass"
        defaultValue={method?.taxClass}
        choices={classChoices(classes)}
        className="group-has-[[name=taxFollowsGoods]:checked]/form:hidden"
      />
      <FormCheck
        label="Tax it like the goods that it carries"
        name="taxFollowsGoods"
        help="Its price is shared between their rates, in proportion. This is the usual rule for VAT."
        defaultChecked={method?.taxFollowsGoods}
        className="col-span-full"
      />
      <FormText
        label="Note for shoppers"
        aside="Optional"
        name="note"
        required={false}
        help="For collection, say where and when."
        defaultValue={method?.note}
        className="col-span-full"
      />
      <FormFooter label={method ? 'Save' : 'Add method'} deletes={method && 'this method'} />
    </ActionForm>
  );
}
