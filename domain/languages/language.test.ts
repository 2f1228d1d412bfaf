import { expect, test } from 'vitest';
import { editLanguages, localeAfter } from './edit-languages';
import { directionOf, languageOf } from './language';
import { nameAmong } from './language-choice';
import { stemmerOf } from './stemming';
import { suggestLanguage } from './suggest-language';
import { canonicalTag, commonLanguages } from './tags';

test('the first language has the shop’s formats and no prefix, and stands in for one that has been removed', () => {
  const shop = { languages: ['en-GB', 'pt-BR'], locale: 'de-DE' };
  const first = { tag: 'en-GB', locale: 'de-DE', prefix: '', direction: 'ltr' };
  expect([languageOf(shop), languageOf(shop, 'en-GB'), languageOf(shop, 'fr')]).toEqual([
    first,
    first,
    first,
  ]);
  expect(languageOf(shop, 'pt-BR')).toEqual({
    tag: 'pt-BR',
    locale: 'pt-BR',
    prefix: '/pt-br',
    direction: 'ltr',
  });
});

test('the script decides the direction', () => {
  const tags = ['ar', 'he', 'fa', 'ur', 'dv', 'az-Arab', 'az', 'ja', 'en-XA'];
  expect(tags.filter((tag) => directionOf(tag) === 'rtl')).toEqual(tags.slice(0, 6));
});

test('a tag is read however it is typed, but must name a language', () => {
  expect([' DE ', 'pt_br', 'ZH-hant', 'es-419', 'iw'].map(canonicalTag)).toEqual([
    'de',
    'pt-BR',
    'zh-Hant',
    'es-419',
    'he',
  ]);
  expect(['', 'German', 'xx', 'api', 'und', 'de/at', 'de-u-nu-arab'].filter(canonicalTag)).toEqual([]);
  expect(commonLanguages()).toEqual(expect.arrayContaining(['ar', 'cy', 'de', 'en-US', 'pt-BR']));
});

test('a language has its own name, with its region only where that tells two apart', () => {
  const tags = ['en-GB', 'fr', 'pt-BR', 'pt-PT'];
  expect(tags.map((tag) => nameAmong(tags, tag))).toEqual([
    'English',
    'Français',
    'Português (Brasil)',
    'Português (Portugal)',
  ]);
});

test('a stemmer is named as PostgreSQL names it', () => {
  expect(['en-US', 'de-AT', 'nb', 'el'].map(stemmerOf)).toEqual(['english', 'german', 'norwegian', 'greek']);
});

test.each([
  ['add', 'es', 'en-GB de fr es'],
  ['replace', 'en-US', 'en-US de fr'],
  ['first', 'fr', 'fr en-GB de'],
  ['up', 'fr', 'en-GB fr de'],
  ['up', 'de', 'en-GB de fr'],
  ['down', 'de', 'en-GB fr de'],
  ['down', 'en-GB', 'en-GB de fr'],
  ['remove', 'de', 'en-GB fr'],
  ['remove', 'en-GB', 'en-GB de fr'],
  ['first', 'es', 'en-GB de fr'],
] as const)('%s %s gives %s', (step, code, expected) => {
  expect(editLanguages(['en-GB', 'de', 'fr'], { step, code }).join(' ')).toBe(expected);
});

test('formats follow a new first language, unless they are of that language already', () => {
  const shop = { languages: ['en-GB'], locale: 'de-AT' };
  expect(['en-GB', 'de', 'fr', 'de-CH'].map((first) => localeAfter(shop, first))).toEqual([
    'de-AT',
    'de-AT',
    'fr',
    'de-CH',
  ]);
});

test.each([
  ['en-GB', 'de-AT en', 'de'],
  ['en-GB', 'it de', 'de'],
  ['en-GB', 'en-AU de', undefined],
  ['en-GB', 'en-US', 'en-US'],
  ['en-US', 'en', undefined],
  ['de', 'en', 'en-GB'],
  ['de', 'it', undefined],
])('on a page in %s, a browser that wants %s is offered %s', (current, preferred, expected) => {
  expect(suggestLanguage(['en-GB', 'de', 'en-US'], current, preferred.split(' '))).toBe(expected);
});
