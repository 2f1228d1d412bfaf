import type { ReactNode } from 'react';
import { listCountries } from '@/domain/shared/countries';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { SelectField } from '../../ui/field';

/** The first question for a new shop. It saves nothing, and leads to the settings that the answer suggests. */
export function CountryQuestion({ className }: { className?: string }): ReactNode {
  return (
    <Card
      heading="Welcome. Where is your shop?"
      intro="From your country we suggest a language, a currency, units, a time zone, how prices show tax and where you deliver."
      className={className}
    >
      <form action="/admin/settings/welcome" className="flex flex-wrap items-end gap-3">
        <SelectField label="Country" name="country" required className="min-w-0 grow sm:max-w-sm">
          <option value="">Choose…</option>
          {listCountries('en').map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </SelectField>
        <Button>Continue</Button>
      </form>
    </Card>
  );
}
