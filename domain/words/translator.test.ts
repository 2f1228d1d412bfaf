import { expect, test, vi } from 'vitest';
import { allOf, country, day, joined, message, moment, money, numeral, oneOf } from '../shared/phrase';
import { builtInTexts } from './built-in';
import { compileCatalogue } from './compile';
import { createTranslator } from './translator';

function translator(language: string, texts = builtInTexts(language), locale = language) {
  return createTranslator(compileCatalogue(texts), { language, locale, timeZone: 'Europe/Berlin' });
}

test.each([
  [money(123_450, 'EUR'), '€1,234.50', '1.234,50\u00a0€'],
  [money(1_200, 'JPY'), 'JP¥1,200', '1.200\u00a0¥'],
  [numeral(1250.5), '1,250.5', '1.250,5'],
  [day('2030-12-31'), '31 December 2030', '31. Dezember 2030'],
  [moment(new Date('2030-12-31T23:05Z')), '1 Jan 2031, 00:05', '01.01.2031, 00:05'],
  [country('AT'), 'Austria', 'Österreich'],
  [allOf(['A', 'B', numeral(1.5)]), 'A, B and 1.5', 'A, B und 1,5'],
  [oneOf(['A', 'B']), 'A or B', 'A oder B'],
  [joined(['{A}', country('DE')], '\n'), '{A}\nGermany', '{A}\nDeutschland'],
  [
    message('input.useAtLeast', { count: 1000 }),
    'Use at least 1,000 characters.',
    'Verwenden Sie mindestens 1.000 Zeichen.',
  ],
])('a phrase is said in the reader’s language, even after being stored: %j', (phrase, british, german) => {
  const stored = JSON.parse(JSON.stringify(phrase));
  expect([translator('en-GB').say(stored), translator('de').say(stored)]).toEqual([british, german]);
});

test('the language chooses the words and plurals, and the locale the formats', () => {
  const t = translator('en-GB', { 'a.b': '{n, plural, one {# item} other {# items}} for {price}' }, 'fr-FR');
  expect(t('a.b', { n: 1.5, price: money(500, 'EUR') })).toBe('1,5 items for 5,00\u00a0€');
});

test('a value stays text, whatever it holds', () => {
  const t = translator('en-GB', { 'a.b': 'Read <link>{name}</link>.' });
  expect(t.parts('a.b', { name: '<b>{x}</b>', link: (children) => ({ children }) })).toEqual([
    'Read ',
    { children: ['<b>{x}</b>'] },
    '.',
  ]);
});

test('a message that the browser was not sent is reported, and does not break the page', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(translator('en-GB', {})('forms.checkWhatIsMarked')).toBe('forms.checkWhatIsMarked');
  expect(logged).toHaveBeenCalledWith(expect.stringContaining('forms.checkWhatIsMarked is missing'));
});

test('a region gets its language’s words, and a language that is not shipped gets English', () => {
  expect(['de-AT', 'en-AU', 'nl'].map((language) => translator(language)('order.thankYou'))).toEqual([
    'Vielen Dank',
    'Thank you',
    'Thank you',
  ]);
});
