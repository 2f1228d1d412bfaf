'use client';

import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Address } from '@/domain/addresses/address';
import { postcodeLabel, regionLabel } from '@/domain/addresses/labels';
import { choicesOf, type AddressPart, type Atlas } from '@/domain/addresses/places';
import { FoldedField } from '../checkout/folded-field';
import { FormSelect, FormText, useFormAnswer } from '../ui/action-form';
import { sentValue } from '../ui/form-state';

interface AddressFieldsProps {
  initial: Partial<Address>;
  atlas: Atlas;
  /** The field of the request that they fill in. */
  name?: 'address' | 'billingAddress';
}

const USUAL_PARTS: AddressPart[] = ['street', 'city', 'postcode'];

/** These share a row where there is room. */
const SHORT = 'min-w-0 grow basis-full sm:basis-40';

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
  const layout = atlas.layouts.find(({ countries }) => countries.split(' ').includes(country));
  const { parts = USUAL_PARTS, needsPostcode = true } = layout ?? {};
  // Each has a key, so that it keeps what was typed when another country puts it elsewhere.
  const inputs: Record<AddressPart, ReactNode> = {
    street: (
      <div key="street" className="w-full">
        <FormText label={t('address.address')} {...field('line1', 'address-line1')} />
        <FoldedField
          link={t('address.addAFlatBuildingOrArea')}
          label={t('address.flatBuildingOrArea')}
          {...field('line2', 'address-line2')}
        />
      </div>
    ),
    city: (
      <FormText
        key="city"
        label={t('address.townOrCity')}
        className={SHORT}
        {...field('city', 'address-level2')}
      />
    ),
    postcode: (
      <FormText
        key="postcode"
        label={t.say(postcodeLabel(country))}
        aside={needsPostcode ? undefined : t('forms.optional')}
        required={needsPostcode}
        autoCapitalize="characters"
        className={SHORT}
        {...field('postcode', 'postal-code')}
      />
    ),
    region: regions && (
      <FormSelect
        key={`region ${country}`}
        label={t.say(regionLabel(country))}
        className={SHORT}
        {...field('region', 'address-level1')}
        choices={[['', t('address.choose')], ...choicesOf(regions)]}
      />
    ),
  };
  return (
    <div data-replay-input className="flex flex-wrap items-start gap-4">
      <FormText label={t('address.fullName')} className="w-full" {...field('name', 'name')} />
      <FormSelect
        label={t('address.country')}
        className="w-full"
        {...field('country', 'country')}
        choices={choicesOf(atlas.countries)}
        onChange={({ target }) => setCountry(target.value)}
        // The browser may have filled this in before the page's script ran.
        ref={(select) => {
          if (select) setCountry(select.value);
        }}
      />
      {parts.map((part) => inputs[part])}
    </div>
  );
}
