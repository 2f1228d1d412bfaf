import type { ReactNode } from 'react';
import type { ProductTerms } from '@/domain/products/product-terms';
import { STANDARD_CLASS, type TaxClass } from '@/domain/tax/tax';
import { CheckField, SelectField, TextField } from '../../ui/field';
import { NumberField } from '../ui/number-field';
import { useDraft } from './draft-context';

export function TermsFields({ taxClasses }: { taxClasses: TaxClass[] }): ReactNode {
  const { offer, edit, faultAt, context } = useDraft();
  const { terms = {} } = offer;
  const set = (changes: ProductTerms): void =>
    edit((draft) => ({ ...draft, terms: { ...draft.terms, ...changes } }));
  const number = (name: 'salePrice' | 'leadDays' | 'deliverySurcharge') => ({
    value: terms[name],
    error: faultAt('terms', name),
    onChange: (value?: number) => set({ [name]: value }),
  });
  const date = (name: 'saleFrom' | 'saleUntil', label: string): ReactNode => (
    <TextField
      label={label}
      type="date"
      value={terms[name] ?? ''}
      error={faultAt('terms', name)}
      onChange={({ target }) => set({ [name]: target.value || undefined })}
    />
  );
  const notLower = terms.salePrice !== undefined && terms.salePrice >= offer.price;
  return (
    <div className="grid items-start gap-3 sm:grid-cols-3">
      <NumberField
        label="Sale price"
        help={
          notLower ? 'This does nothing unless it is below the base price.' : 'Stands in for the base price.'
        }
        currency={context.currency}
        {...number('salePrice')}
      />
      {date('saleFrom', 'First day of the sale')}
      {date('saleUntil', 'Last day of the sale')}
      <NumberField label="Working days to make" help="Options can add to this." {...number('leadDays')} />
      <NumberField
        label="Delivery surcharge"
        help="For each one bought."
        currency={context.currency}
        {...number('deliverySurcharge')}
      />
      <SelectField
        label="Tax class"
        value={terms.taxClass ?? STANDARD_CLASS}
        onChange={({ target }) =>
          set({ taxClass: target.value === STANDARD_CLASS ? undefined : target.value })
        }
      >
        {taxClasses.map(({ key, name }) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </SelectField>
      <SelectField
        label="Made to order"
        help="Shoppers are told that what is made to order cannot be cancelled like stock goods."
        className="sm:col-span-3"
        value={String(terms.madeToOrder ?? '')}
        onChange={({ target }) => set({ madeToOrder: target.value ? target.value === 'true' : undefined })}
      >
        <option value="">When the shopper gives a measure, text, photo or colour of their own</option>
        <option value="true">Always</option>
        <option value="false">Never</option>
      </SelectField>
      <CheckField
        label="Free on purpose"
        help="Tick this if the product, or one way of making it, is meant to cost nothing."
        className="sm:col-span-3"
        checked={terms.freeOnPurpose ?? false}
        onChange={({ target }) => set({ freeOnPurpose: target.checked || undefined })}
      />
    </div>
  );
}
