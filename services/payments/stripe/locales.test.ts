import { expect, test } from 'vitest';
import { stripeLocaleOf } from './locales';

test.each([
  ['de', 'de'],
  ['de-AT', 'de'],
  ['en-GB', 'en-GB'],
  ['en-US', 'en'],
  ['pt-BR', 'pt-BR'],
  ['cy', undefined],
])('an order in %s is paid for on Stripe’s page in %s', (language, locale) => {
  expect(stripeLocaleOf({ language, languages: ['fr', language] })).toBe(locale);
});

test('a shop that is only in English leaves the language to Stripe', () => {
  expect(stripeLocaleOf({ language: 'en-GB', languages: ['en-GB'] })).toBeUndefined();
});
