import type { ReactNode } from 'react';
import { STANDARD_CLASS, type TaxClass, type TaxRate } from '@/domain/tax/tax';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { PlacesField, placesInShort } from '../addresses/places-field';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';

interface TaxClassCardProps {
  taxClass: TaxClass;
  rates: TaxRate[];
  locale: string;
  saveRate: FormAction;
  saveReason: FormAction;
  saveClass: FormAction;
}

export function TaxClassCard({
  taxClass: { key, name, untaxedReason },
  rates,
  locale,
  saveRate,
  saveReason,
  saveClass,
}: TaxClassCardProps): ReactNode {
  const form = (rate?: TaxRate): ReactNode => (
    <ActionForm
      action={saveRate}
      values={{ id: rate?.id, taxClass: key }}
      resets={!rate}
      className="grid gap-4"
    >
      <FormText
        label="Rate"
        aside="%"
        name="percent"
        inputMode="decimal"
        defaultValue={rate?.percent}
        className="w-32"
      />
      <PlacesField places={rate?.places} locale={locale} />
      <FormFooter label={rate ? 'Save' : 'Add rate'} deletes={rate && 'this rate'} />
    </ActionForm>
  );
  return (
    <Card
      heading={`${name} class`}
      intro={
        rates.length === 0 ? 'It has no rates, so it is not taxed anywhere.' : 'Not taxed in any other place.'
      }
    >
      {rates.map((rate) => (
        <FoldingRow key={rate.id} name={`${rate.percent}%`} facts={placesInShort(rate.places, locale)}>
          {form(rate)}
        </FoldingRow>
      ))}
      <FoldingRow name="Add a rate" adds>
        {form()}
      </FoldingRow>
      <FoldingRow name="Where it is not taxed" facts={untaxedReason || 'Invoices give the usual reason'}>
        <ActionForm action={saveReason} values={{ taxClass: key }} className="grid gap-4">
          <FormText
            label="What invoices say"
            name="reason"
            required={false}
            help="Left empty, they say whether it is zero-rated, exempt or sent abroad. Write your own if the law wants exact words."
            defaultValue={untaxedReason}
          />
          <FormFooter label="Save the reason" />
        </ActionForm>
      </FoldingRow>
      {key !== STANDARD_CLASS && rates.length === 0 && (
        <ActionForm action={saveClass} values={{ name: key, delete: 'true' }} className="border-t">
          <Submit look="quiet">Delete this class</Submit>
          <FormMessages />
        </ActionForm>
      )}
    </Card>
  );
}

export function NewTaxClass({ save }: { save: FormAction }): ReactNode {
  return (
    <ActionForm
      action={save}
      resets
      className="flex flex-wrap items-end gap-3 rounded-2xl border border-dashed border-edge/60 p-4 sm:px-6"
    >
      <FormText label="New class" name="name" placeholder="Such as Reduced" className="min-w-52 flex-1" />
      <Submit>Add class</Submit>
      <FormMessages className="w-full" />
    </ActionForm>
  );
}
