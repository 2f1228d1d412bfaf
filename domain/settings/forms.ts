import { z } from 'zod';
import { isCountryCode } from '../shared/countries';
import { isTimeZone } from '../shared/dates';

import { email, typedCode, typedText } from '../shared/typed-text';

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

export function isCurrency(code: string): boolean {
  return Intl.supportedValuesOf('currency').includes(code);
}

export const currencyCode = z.string().refine(isCurrency, 'Choose a currency.');

export const businessForm = z.object({
  address: typedText(),
  email: z.union([z.literal(''), email], 'Enter an e-mail address such as name@example.com.'),
  country: z.string().refine(isCountryCode, 'Choose a country.'),
  region: typedCode(),
  postcode: typedCode(undefined, 20),
  currency: currencyCode,
  locale: typedCode('Enter a locale.', 35)
    .overwrite((tag) => tag.replaceAll('_', '-'))
    .refine(isLocale, 'Enter a locale such as en-GB or de-DE.'),
  timeZone: typedCode('Choose a time zone.').refine(isTimeZone, 'Choose a time zone.'),
});
