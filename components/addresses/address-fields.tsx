'use client';

import { useTranslator } from '#translator';
import { useState, type ReactNode } from 'react';
import type { Address } from '@/domain/addresses/address';
import { choicesOf, type Atlas } from '@/domain/addresses/places';
import { FoldedField } from '../checkout/folded-field';
import { FormSelect, FormText, useFormAnswer } from '../ui/action-form';
import { sentValue } from '../ui/form-state';

interface AddressFieldsProps {
  initial: Partial<Address>;
  atlas: Atlas;
  /** The field of the request that they fill in. */
  name?: 'address' | 'billingAddress';
}

export function AddressFields({ initial, atlas, name = 'address' }: AddressFieldsProps): ReactNode {
  const t = useTranslator();
  const state = useFormAnswer();
  const [country, setCountry] = useState(sentValue(state, `${name}.country`) ?? initial.country ?? '');
  const regions = atlas.regions[country];
  const field = (part: keyof Address, autoComplete: string) => ({
    name: `${name}.${part}`,
    autoComplete: `${name === 'address' ? 'shipping' : 'billing'} ${autoComplete}`,
    defaultValue: initial[part],
  });
  return (
    <div data-replay-input className="grid gap-4 sm:grid-cols-2">
      <FormText label={t('address.fullName')} className="sm:col-span-2" {...field('name', 'name')} />
      <FormSelect
        label={t('address.country')}
        className="sm:col-span-2"
        {...field('country', 'country')}
        choices={choicesOf(atlas.countries)}
        onChange={({ target }) => setCountry(target.value)}
        // The browser may have filled this in before the page's script ran.
        ref={(select) => {
          if (select) setCountry(select.value);
        }}
      />
      <div className="sm:col-span-2">
        <FormText label={t('address.address')} {...field('line1', 'address-line1')} />
        <FoldedField
          link={t('address.addAFlatBuildingOrArea')}
          label={t('address.flatBuildingOrArea')}
          {...field('line2', 'address-line2')}
        />
      </div>
      <FormText label={t('address.townOrCity')} {...field('city', 'address-level2')} />
      <FormText
        label={t('address.postcode')}
        autoCapitalize="characters"
        {...field('postcode', 'postal-code')}
      />
      {regions && (
        <FormSelect
          key={country}
          label={t('address.stateOrRegion')}
          className="sm:col-span-2"
          {...field('region', 'address-level1')}
          choices={[['', t('address.choose')], ...choicesOf(regions)]}
        />
      )}
    </div>
  );
}
