'use server';

import { refresh } from 'next/cache';
import { redirect } from '@/app/redirect';
import type { FormState } from '@/components/ui/form-state';
import { setBasketCountry } from '@/db/repositories/basket/set-country';
import { safeReturnPath } from '@/domain/accounts/return-path';
import { countryRequest } from '@/domain/basket/requests';
import { handleForm } from '../../../form-action';
import { rememberShopper } from '../../../shopper';

export async function chooseCountryAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await rememberShopper();
  const answer = await handleForm(form, countryRequest, ({ country }) => setBasketCountry(shopper, country));
  // The header names the currency, and the router would otherwise keep it.
  refresh();
  return answer.problem ? answer : redirect(safeReturnPath(form.get('next')) ?? '/basket');
}
