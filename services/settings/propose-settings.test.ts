import { expect, test } from 'vitest';
import { firstRunForm } from '@/domain/settings/first-run';
import { listCountries } from '@/domain/shared/countries';
import { proposeSettings } from './propose-settings';

test.each([
  ['DE', 'de', 'de-DE', 'EUR', 'metric', 'Europe/Berlin', true, 'MwSt.'],
  ['GB', 'en-GB', 'en-GB', 'GBP', 'metric', 'Europe/London', true, 'VAT'],
  ['US', 'en-US', 'en-US', 'USD', 'imperial', undefined, false, 'Sales tax'],
  ['JP', 'ja', 'ja-JP', 'JPY', 'metric', 'Asia/Tokyo', true, '消費税'],
  ['ES', 'es', 'es-ES', 'EUR', 'metric', 'Europe/Madrid', true, 'IVA'],
  ['IN', 'en-GB', 'en-IN', 'INR', 'metric', 'Asia/Kolkata', true, 'GST'],
  ['UA', 'uk', 'uk-UA', 'UAH', 'metric', 'Europe/Kyiv', true, 'VAT'],
])(
  'a shop in %s is offered %s',
  (country, language, locale, currency, units, timeZone, pricesIncludeTax, taxName) => {
    const { locales, ...proposal } = proposeSettings(country);
    expect(locales[0]).toBe(locale);
    expect(proposal).toMatchObject({ language, currency, units, timeZone, pricesIncludeTax, taxName });
  },
);

test('a country with several time zones offers them by name', () => {
  expect(proposeSettings('US').timeZones).toContainEqual(['America/Chicago', 'Central Time (Chicago)']);
});

test('what is proposed for every country can be saved as it is', () => {
  const refused = listCountries('en').filter(({ code }) => {
    const { locales, timeZone, timeZones, pricesIncludeTax, ...proposal } = proposeSettings(code);
    return !firstRunForm(proposal.currency).safeParse({
      ...proposal,
      name: 'Sample',
      locale: locales[0],
      timeZone: timeZone ?? timeZones[0]?.[0] ?? 'UTC',
      pricesIncludeTax: String(pricesIncludeTax),
    }).success;
  });
  expect(refused).toEqual([]);
});
