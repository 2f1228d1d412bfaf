import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import type { TaxRate } from '@/domain/tax/tax';
import { ActionForm, FormCheck, FormSelect, FormText } from '../../ui/action-form';
import type { Choice } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';
import { PlacesField } from '../addresses/places-field';
import { FormFooter } from '../ui/form-footer';

interface RateFormProps {
  /** Absent for a new rate. */
  rate?: TaxRate;
  taxClass: string;
  shop: Pick<Shop, 'locale' | 'taxName'>;
  save: FormAction;
}

/** Country, state, county and city. A sheet may bring more. */
const USUAL_LEVELS = 4;

function levelChoices(current = 1): Choice[] {
  return Array.from({ length: Math.max(USUAL_LEVELS, current) }, (_choice, index) => [
    String(index + 1),
    index === 0 ? '1: the main tax' : `${index + 1}: added to it`,
  ]);
}

export function RateForm({ rate, taxClass, shop, save }: RateFormProps): ReactNode {
  return (
    <ActionForm
      action={save}
      values={{ id: rate?.id, taxClass }}
      resets={!rate}
      className="grid items-start gap-4 sm:grid-cols-[8rem_1fr_1fr]"
    >
      <FormText label="Rate" aside="%" name="percent" inputMode="decimal" defaultValue={rate?.percent} />
      <FormText
        label="Shown as"
        aside="Optional"
        name="name"
        required={false}
        placeholder={shop.taxName}
        defaultValue={rate?.name}
      />
      <FormSelect
        label="Level"
        name="level"
        help="Use another level for a second tax, such as PST beside GST."
        defaultValue={rate?.level}
        choices={levelChoices(rate?.level)}
      />
      <PlacesField places={rate?.places} locale={shop.locale} />
      <FormCheck
        label="Do not charge it on delivery"
        name="exemptsDelivery"
        defaultChecked={rate?.taxesDelivery === false}
        className="col-span-full"
      />
      <FormFooter label={rate ? 'Save' : 'Add rate'} deletes={rate && 'this rate'} />
    </ActionForm>
  );
}
