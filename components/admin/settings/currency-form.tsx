import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import { formatDecimal } from '@/domain/shared/money';
import { ActionForm, FormMessages, FormSelect, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';
import { CurrencyPreviewCard } from './currency-preview';

function RateField({ from, to, help }: { from: string; to: string; help?: string }): ReactNode {
  return <FormText label="Rate" aside={`${to} for 1 ${from}`} name="rate" inputMode="decimal" help={help} />;
}

export function CurrencyForm({
  shop,
  to,
  change,
}: {
  shop: Shop;
  to: string;
  change: FormAction;
}): ReactNode {
  const from = shop.currency;
  return (
    <ActionForm action={change} values={{ from, to }} className="space-y-6">
      <Card
        heading="What happens to your prices"
        intro="This covers products, options, sales, drafts, delivery and discount codes. Past orders keep their currency."
      >
        <div className="group grid items-start gap-4 sm:grid-cols-2">
          <FormSelect
            label="Prices"
            name="prices"
            className="sm:col-span-2"
            choices={[
              ['convert', `Convert them to ${to}`],
              ['keep', `Keep the same figures, in ${to}`],
            ]}
          />
          <RateField from={from} to={to} help={`Reports also use it, to count past orders in ${to}.`} />
          <FormText
            label="Round to the nearest"
            aside={to}
            name="roundTo"
            inputMode="decimal"
            className="group-has-[option[value=keep]:checked]:hidden"
            help="A price per character or per length is not rounded to this."
            defaultValue={formatDecimal(1, to)}
          />
          <FormMessages className="col-span-full" />
          <div className="col-span-full in-data-read-only:hidden">
            <Submit look="secondary">Preview</Submit>
          </div>
        </div>
      </Card>
      <CurrencyPreviewCard locale={shop.locale} />
    </ActionForm>
  );
}

interface MissingRatesProps {
  currency: string;
  steps: { from: string; to: string }[];
  save: FormAction;
}

export function MissingRates({ currency, steps, save }: MissingRatesProps): ReactNode {
  if (steps.length === 0) return <Card>No rate is missing, so reports count every order in {currency}.</Card>;
  return steps.map(({ from, to }) => (
    <Card
      key={from}
      heading={`From ${from} to ${to}`}
      intro={`Until you give this rate, reports leave out the orders from when the shop sold in ${from}.`}
    >
      <ActionForm action={save} values={{ from, to }} className="grid gap-4 sm:grid-cols-2">
        <RateField from={from} to={to} />
        <FormFooter label="Save" />
      </ActionForm>
    </Card>
  ));
}
