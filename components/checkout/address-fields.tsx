'use client';

import type { ReactNode } from 'react';
import type { Address } from '@/domain/orders/address';
import { FormText, useFormAnswer } from '../ui/action-form';
import { SelectField } from '../ui/field';
import { sentValue } from '../ui/form-state';

export interface Country {
  code: string;
  name: string;
}

export function AddressFields({
  initial,
  countries,
}: {
  initial: Partial<Address>;
  countries: Country[];
}): ReactNode {
  const state = useFormAnswer();
  const field = (part: keyof Address, autoComplete: string) => ({
    name: `address.${part}`,
    autoComplete: `shipping ${autoComplete}`,
    defaultValue: initial[part],
  });
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <FormText label="Full name" className="sm:col-span-2" {...field('name', 'name')} />
      <FormText label="Address" className="sm:col-span-2" {...field('line1', 'address-line1')} />
      <FormText
        label="Flat, building or area"
        aside="Optional"
        required={false}
        className="sm:col-span-2"
        {...field('line2', 'address-line2')}
      />
      <FormText label="Town or city" {...field('city', 'address-level2')} />
      <FormText label="Postcode" autoCapitalize="characters" {...field('postcode', 'postal-code')} />
      <SelectField
        label="Country"
        className="sm:col-span-2"
        {...field('country', 'country')}
        defaultValue={sentValue(state, 'address.country') ?? initial.country}
        error={state.problem?.fields?.['address.country']}
      >
        {countries.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </SelectField>
    </div>
  );
}
