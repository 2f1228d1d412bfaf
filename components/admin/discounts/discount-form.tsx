import type { ReactNode } from 'react';
import { discountKinds, type Discount } from '@/domain/discounts/discounts';
import { formatDecimal } from '@/domain/shared/money';
import { ActionForm, FormCheck, FormSelect, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';

const FIELDS = 'grid items-start gap-4 sm:grid-cols-3';

export function DiscountForm({
  discount,
  currency,
  save,
}: {
  discount?: Discount;
  currency: string;
  save: FormAction;
}): ReactNode {
  const money = (amount?: number | null): string => (amount ? formatDecimal(amount, currency) : '');
  const optional = (name: 'startsOn' | 'endsOn' | 'maxUses' | 'maxUsesEach') => ({
    name,
    required: false,
    defaultValue: discount?.[name] ?? '',
  });
  return (
    <ActionForm action={save} values={{ id: discount?.id }} className="group/form max-w-4xl space-y-6">
      <Card>
        <div className={FIELDS}>
          <FormText
            label="Code"
            name="code"
            help="Case and spaces do not matter."
            autoCapitalize="characters"
            defaultValue={discount?.code}
          />
          <FormSelect
            label="It gives"
            name="kind"
            defaultValue={discount?.kind}
            choices={Object.entries(discountKinds)}
          />
          <FormText
            label="How much"
            aside={`% or ${currency}`}
            name="value"
            inputMode="decimal"
            defaultValue={discount?.kind === 'fixed' ? money(discount.value) : discount?.value}
            className="group-has-[[value=free-delivery]:checked]/form:hidden"
          />
        </div>
        <FormCheck
          label="Shoppers can use it"
          name="active"
          defaultChecked={discount?.active ?? true}
          className="mt-2"
        />
      </Card>
      <Card heading="Conditions" intro="Any can be left empty. A cancelled order gives its use back.">
        <div className={FIELDS}>
          <FormText label="First day" type="date" {...optional('startsOn')} />
          <FormText label="Last day" type="date" {...optional('endsOn')} />
          <FormText
            label="Least spend on goods"
            aside={currency}
            name="minimumSpend"
            inputMode="decimal"
            required={false}
            defaultValue={money(discount?.minimumSpend)}
          />
          <FormText
            label="Uses in all"
            aside={discount && `${discount.uses} so far`}
            inputMode="numeric"
            {...optional('maxUses')}
          />
          <FormText label="Uses for each e-mail address" inputMode="numeric" {...optional('maxUsesEach')} />
        </div>
      </Card>
      <FormFooter label="Save" deletes={discount && 'this code'} />
    </ActionForm>
  );
}
