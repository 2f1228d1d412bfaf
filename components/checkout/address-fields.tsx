import type { ReactNode } from 'react';
import type { Address } from '@/domain/orders/address';
import { SelectField, TextField } from '../ui/field';
import { sentValue, type FormState } from '../ui/form-state';

export interface Country {
  code: string;
  name: string;
}

interface AddressFieldsProps {
  state: FormState;
  initial: Partial<Address>;
  countries: Country[];
}

export function AddressFields({ state, initial, countries }: AddressFieldsProps): ReactNode {
  const field = (part: keyof Address, autoComplete: string) => ({
    name: `address.${part}`,
    autoComplete: `shipping ${autoComplete}`,
    defaultValue: sentValue(state, `address.${part}`) ?? initial[part],
    error: state.problem?.fields?.[`address.${part}`],
    required: part !== 'line2',
  });
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField label="Full name" className="sm:col-span-2" {...field('name', 'name')} />
      <TextField label="Address" className="sm:col-span-2" {...field('line1', 'address-line1')} />
      <TextField
        label="Flat, building or area"
        aside="Optional"
        className="sm:col-span-2"
        {...field('line2', 'address-line2')}
      />
      <TextField label="Town or city" {...field('city', 'address-level2')} />
      <TextField label="Postcode" autoCapitalize="characters" {...field('postcode', 'postal-code')} />
      <SelectField label="Country" className="sm:col-span-2" {...field('country', 'country')}>
        {countries.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </SelectField>
    </div>
  );
}
