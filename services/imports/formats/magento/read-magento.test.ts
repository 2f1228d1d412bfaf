import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { resavings, sheetOf } from '@/testing/files';
import { accepted, refused } from '@/testing/samples';
import { readCatalogue } from '../../read-catalogue';
import { readPairs } from './columns';

const attempt = (rows) => readCatalogue(Buffer.from(sheetOf(rows)), { currency: 'GBP' });
const read = (rows) => accepted(attempt(rows));

const board = {
  sku: 'B1',
  product_type: 'simple',
  name: 'Crème board',
  price: '25.000000',
  product_online: 1,
  qty: '5.0000',
  url_key: 'board',
  categories: 'Default Category/Home/Boards',
};
const custom = [
  'name=Engraving,type=field,required=0,price=3.000000,price_type=fixed,max_characters=12',
  'name=Wood,type=drop_down,required=1,price=0.0000,option_title=Oak, oiled',
  'name=Wood,type=drop_down,required=1,price=10.5,price_type=percent,option_title=Walnut',
  'name=Extras,type=checkbox,required=0,price=2,option_title=Loop',
  'name=Photo,type=file,required=0',
].join('|');

test('custom options become options of each kind, however the file was saved', () => {
  const rows = [{ ...board, custom_options: custom }];
  const { catalogue } = read(rows);
  expect(catalogue.products).toMatchObject([
    { path: 'board', price: 2500, stock: 5, categories: ['Home > Boards'], formerUrls: ['/board.html'] },
  ]);
  expect(catalogue.products[0].options).toEqual([
    { key: 'engraving', label: 'Engraving', kind: 'text', price: 300, maxLength: 12 },
    {
      key: 'wood',
      label: 'Wood',
      kind: 'choice',
      required: true,
      values: [
        { key: 'oak-oiled', label: 'Oak, oiled' },
        { key: 'walnut', label: 'Walnut', price: { percent: 10.5 } },
      ],
    },
    { key: 'extras', label: 'Extras', kind: 'multi', values: [{ key: 'loop', label: 'Loop', price: 200 }] },
    { key: 'photo', label: 'Photo', kind: 'upload' },
  ]);
  for (const bytes of Object.values(resavings(rows)))
    expect(accepted(readCatalogue(bytes, { currency: 'GBP' })).catalogue).toEqual(catalogue);
});

test('a configurable product takes in its simple ones, and store views add no product', () => {
  const child = (sku, price) => ({
    ...board,
    sku,
    price,
    url_key: sku,
    visibility: 'Not Visible Individually',
  });
  const parent = {
    ...board,
    product_type: 'configurable',
    price: '',
    configurable_variations: 'sku=S,size=Small|sku=L,size=Large',
  };
  expect(
    read([child('S', 20), child('L', 30), { sku: 'B1', store_view_code: 'fr', name: 'Planche' }, parent])
      .catalogue.products,
  ).toMatchObject([
    {
      name: 'Crème board',
      active: true,
      price: 2000,
      variants: [
        { sku: 'S', options: { size: 'small' } },
        { sku: 'L', price: 3000, stock: 5 },
      ],
    },
  ]);
});

test.each([
  { product_type: 'bundle' },
  { product_type: 'grouped' },
  { price: '' },
  { product_type: 'configurable' },
])('%o is a draft with a warning', (changes) => {
  expect(read([{ ...board, ...changes }])).toMatchObject({
    catalogue: { products: [{ active: false }] },
    warnings: [expect.stringContaining('imported as a draft')],
  });
});

test('an option of an unknown type is refused by row and column', () => {
  expect(refused(attempt([{ ...board, custom_options: 'name=X,type=slider' }])).detail).toContain(
    'Row 2, column "custom_options": "X" has the type "slider"',
  );
});

test('any pairs come back, commas and bars in their values included', () => {
  const pairs = fc.dictionary(
    fc.constantFrom('name', 'type', 'option_title'),
    fc.stringMatching(/^[a-z][a-z,| ]{0,8}[a-z]$/),
    { minKeys: 1, noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(pairs), (groups) => {
      expect(
        readPairs(groups.map((group) => Object.entries(group).map((pair) => pair.join('='))).join('|')),
      ).toEqual(groups);
    }),
    SEEDED,
  );
});
