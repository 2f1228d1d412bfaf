import type { ReactNode } from 'react';
import type { ClassRates } from '@/db/repositories/tax/browse-rates';
import type { Shop } from '@/db/schema/settings';
import { STANDARD_CLASS, type TaxClass, type TaxRate } from '@/domain/tax/tax';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { placesInShort } from '../addresses/places-field';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';
import { RateForm } from './rate-form';

interface TaxClassCardProps {
  taxClass: TaxClass;
  /** Absent if it has none. */
  rates?: ClassRates;
  shop: Pick<Shop, 'locale' | 'taxName'>;
  saveRate: FormAction;
  saveReason: FormAction;
  saveClass: FormAction;
}

function describeRate({ places, level = 1, taxesDelivery = true }: TaxRate, locale: string): string {
  return [placesInShort(places, locale), level > 1 && `level ${level}`, !taxesDelivery && 'not on delivery']
    .filter(Boolean)
    .join(' · ');
}

export function TaxClassCard({
  taxClass: { key, name, untaxedReason },
  rates: { shown, total } = { shown: [], total: 0 },
  shop,
  saveRate,
  saveReason,
  saveClass,
}: TaxClassCardProps): ReactNode {
  const form = (rate?: TaxRate): ReactNode => (
    <RateForm rate={rate} taxClass={key} shop={shop} save={saveRate} />
  );
  return (
    <Card
      heading={`${name} class`}
      intro={
        total === 0
          ? 'It has no rates, so it is not taxed anywhere.'
          : shown.length < total
            ? `Showing ${shown.length} of its ${total.toLocaleString('en')} rates.`
            : 'Not taxed in any other place.'
      }
    >
      {shown.map((rate) => (
        <FoldingRow
          key={rate.id}
          name={`${rate.percent}% ${rate.name ?? ''}`.trim()}
          facts={describeRate(rate, shop.locale)}
        >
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
      {key !== STANDARD_CLASS && total === 0 && (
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
