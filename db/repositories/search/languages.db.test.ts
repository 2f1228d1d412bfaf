import { beforeEach, expect, test } from 'vitest';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { saveLanguages } from '@/services/languages/save-languages';
import { namesFound, newEditor } from '@/testing/content';
import { accepted } from '@/testing/samples';
import { db } from '../../client';
import { listProducts } from '../catalogue/list-products';
import { exactly, foldTerms } from './criteria';
import { rank } from './rank';
import { search } from './search';

let editor, cover;

const texts = (fields: Record<string, string>) =>
  Object.fromEntries(Object.entries(fields).map(([field, text]) => [field, { text, source: '' }]));

/** The names of exact hits alone, since a search for typos would find many of these words without any stemming. */
async function found(text: string, language?: string) {
  const { items, approximate } = await search(text, { language });
  return approximate ? [] : items.map(({ name }) => name);
}

beforeEach(async () => {
  accepted(await saveLanguages(['en-GB', 'de', 'fr', 'cy']));
  editor = await newEditor();
  cover = await editor.publish('product', 'Cushion cover', {
    translations: {
      de: texts({ name: 'Kissenbezug', summary: 'Für ein schönes Haus' }),
      fr: texts({ name: 'Housse brodée' }),
      cy: texts({ name: 'Gorchudd clustog' }),
    },
  });
  await editor.publish('product', 'Berry basket');
});

test('words are stemmed in the page’s language, and in the first for what is not translated', async () => {
  const expected = [
    ['de', 'Häusern', 'Kissenbezug'],
    ['de', 'kissenbezüge', 'Kissenbezug'],
    ['de', 'bezug', 'Kissenbezug'],
    ['de', 'cushions', 'Kissenbezug'],
    ['de', 'berries', 'Berry basket'],
    ['fr', 'brodés', 'Housse brodée'],
    ['fr', 'brodees', 'Housse brodée'],
    ['cy', 'clustog', 'Gorchudd clustog'],
  ];
  const results = expected.map(async ([language, text]) => [
    language,
    text,
    ...(await found(text, language)),
  ]);
  expect(await Promise.all(results)).toEqual(expected);
});

test('a translation is found only in its own language, with its own snippet, and despite a typo', async () => {
  expect([await namesFound('Kissenbezug'), await namesFound('Kissenbezug', { language: 'fr' })]).toEqual([
    [],
    [],
  ]);
  expect(await namesFound('Kisenbezug', { language: 'de' })).toEqual(['Kissenbezug']);
  expect((await search('Häusern', { language: 'de' })).items[0].snippet).toEqual([
    { text: 'Für ein schönes ', hit: false },
    { text: 'Haus', hit: true },
  ]);
});

test('a product is found by the translation of a value that it offers', async () => {
  const values = [{ key: 'velvet', label: 'Velvet', translations: { de: { label: 'Samt' } } }];
  const options = [{ key: 'cloth', label: 'Cloth', kind: 'choice' as const, values }];
  accepted(await importCatalogue({ products: [{ name: 'Stool', price: 100, options }] }));
  expect([await found('Samt', 'de'), await found('Samt')]).toEqual([['Stool'], []]);
});

test('a shortlist of very many hits holds translated and untranslated content alike', async () => {
  const bezug = await editor.publish('product', 'Bezug');
  const terms = await foldTerms(db(), [{ text: 'bezug', isWord: true }], 'en-GB', 'de');
  const wanted = { language: 'de', page: 1, size: 5 };
  expect(await rank(db(), terms.map(exactly), wanted, { inFull: 1, shortlist: 1 })).toEqual({
    total: 2,
    ids: [bezug, cover],
  });
});

test('a translation that is taken away is no longer found', async () => {
  accepted(await editor.save(cover, { translations: {} }));
  expect([await found('Haus', 'de'), await found('cushion', 'de')]).toEqual([[], ['Cushion cover']]);
});

test('a language that is removed and added again is searched by what was changed meanwhile', async () => {
  accepted(await saveLanguages(['en-GB']));
  accepted(await editor.save(cover, { translations: { de: texts({ name: 'Hülle' }) } }));
  accepted(await saveLanguages(['en-GB', 'de']));
  expect([await found('Haus', 'de'), await found('Hüllen', 'de')]).toEqual([[], ['Hülle']]);
});

test('a new first language stems all that was written before it', async () => {
  await editor.publish('page', 'Bücher');
  await editor.publish('product', 'Bänder');
  expect(await found('büchern')).toEqual([]);
  accepted(await saveLanguages(['de']));
  expect([await found('büchern'), await found('bändern')]).toEqual([['Bücher'], ['Bänder']]);
});

test('a listing by name is in the order of the names that it shows, with Ä beside A', async () => {
  await editor.publish('product', 'Sleeve', { translations: { de: texts({ name: 'Ärmel' }) } });
  const names = async (language?: string) =>
    (await listProducts({ sort: 'name', language })).items.map(({ name }) => name);
  expect(await names()).toEqual(['Berry basket', 'Cushion cover', 'Sleeve']);
  expect(await names('de')).toEqual(['Ärmel', 'Berry basket', 'Kissenbezug']);
});
