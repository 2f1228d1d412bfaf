import { beforeEach, expect, test } from 'vitest';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { namesFound, newEditor } from '@/testing/content';
import { accepted } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { search } from './search';

beforeEach(async () => {
  await stockSamples();
  const names = [
    'Cojín bordado',
    '100% wool throw',
    'Подушка из льна',
    '刺繍入りクッション',
    'หมอนอิงผ้าไหม',
    'Straße sign',
    "Baker's apron",
  ];
  accepted(
    await importCatalogue({
      products: names.map((name, index) => ({ name, path: `p${index}`, price: 100 })),
    }),
  );
});

test('accents, case, typos, scripts, SKUs and stray marks all find what was meant', async () => {
  const expected = {
    cojin: ['Cojín bordado'],
    COJÍN: ['Cojín bordado'],
    cushon: ['Cushion'],
    cushions: ['Cushion'],
    cush: ['Cushion'],
    'rollar blind': ['Roller blind'],
    '100%': ['100% wool throw'],
    ПОДУШКА: ['Подушка из льна'],
    クッション: ['刺繍入りクッション'],
    繍: ['刺繍入りクッション'],
    ผ้าไหม: ['หมอนอิงผ้าไหม'],
    strasse: ['Straße sign'],
    'baker’s': ["Baker's apron"],
    'curtain linen': ['Made-to-measure curtain'],
    'mug-b': ['Photo mug'],
    CURT: ['Made-to-measure curtain'],
    '"oak board"': ['Oak board'],
    '"': [],
    '%': [],
    'a_%\\': [],
    "':* & !(\0": [],
    zeppelin: [],
  };
  const found = await Promise.all(Object.keys(expected).map(async (text) => [text, await namesFound(text)]));
  expect(Object.fromEntries(found)).toEqual(expected);
});

test('a name ranks above a title, a heading, a body and then a type’s own field', async () => {
  const editor = await newEditor();
  await editor.publish('event', 'In venue', { venue: 'Damson hall' });
  await editor.publish('page', 'In body', { body: '<p>Damson</p>' });
  await editor.publish('news', 'In heading', { heading: 'Damson' });
  await editor.publish('post', 'In title', { title: 'Damson' });
  await editor.publish('page', 'A very long name with damsons in it');
  expect(await namesFound('damson')).toEqual([
    'A very long name with damsons in it',
    'In title',
    'In heading',
    'In body',
    'In venue',
  ]);
  expect(await namesFound('damson', { type: 'post' })).toEqual(['In title']);
});

test('a snippet marks the words that matched, as text', async () => {
  const editor = await newEditor();
  await editor.publish('page', 'Dessert', {
    body: `<p>${'Words before. '.repeat(20)}A <b>crème</b> &lt;brûlée&gt; after.</p>`,
  });
  const [{ snippet }] = (await search('creme')).items;
  expect(snippet.slice(1)).toEqual([
    { text: 'crème', hit: true },
    { text: ' <brûlée> after.', hit: false },
  ]);
  expect(snippet[0].text).toMatch(/^….{1,70}$/);
});
