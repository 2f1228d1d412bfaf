import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { listCountries } from '@/domain/shared/countries';
import { AuthPanel } from '../accounts/auth-panel';
import { ActionForm, FormMessages, FormSelect, Submit } from '../ui/action-form';
import type { FormAction } from '../ui/form-state';

interface CountryFormProps {
  chosen: string;
  currencyIn: (country: string) => string;
  /** The path to go back to afterwards. */
  next?: string;
  choose: FormAction;
}

export function CountryForm({ chosen, currencyIn, next, choose }: CountryFormProps): ReactNode {
  const t = useTranslator();
  return (
    <AuthPanel heading={t('country.heading')} intro={t('country.intro')}>
      <ActionForm action={choose} values={{ next }} className="space-y-4">
        <FormSelect
          label={t('country.label')}
          name="country"
          autoComplete="country"
          defaultValue={chosen}
          choices={listCountries(t.locale).map(({ code, name }) => [
            code,
            t('country.choice', { country: name, currency: currencyIn(code) }),
          ])}
        />
        <FormMessages />
        <Submit className="w-full">{t('country.showPrices')}</Submit>
      </ActionForm>
    </AuthPanel>
  );
}
