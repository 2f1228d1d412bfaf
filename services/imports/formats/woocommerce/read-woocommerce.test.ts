import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { resavings, sheetOf } from '@/testing/files';
import { accepted, refused } from '@/testing/samples';
import { readCatalogue } from '../../read-catalogue';
import translations from './headings.json';

const attempt = (rows, map?) => readCatalogue(Buffer.from(sheetOf(rows)), { currency: 'GBP', map });
const read = (rows, map?) => accepted(attempt(rows, map));

const mug = {
  ID: 7,
  Type: 'simple',
  SKU: 'MUG',
  Name: 'Crème mug',
  Published: 1,
  'Regular price': '12.50',
  'In stock?': 1,
  Stock: 4,
  'Weight (kg)': '.35',
};
const shirt = {
  ID: 1,
  Type: 'variable',
  SKU: 'TEE',
  Name: 'Shirt',
  'Attribute 1 name': 'Colour',
  'Attribute 1 value(s)': 'Red, Blue\\, dark',
  'Attribute 2 name': 'Size',
  'Attribute 2 value(s)': 'S, L',
};
const variation = (colour, size, price) => ({
  Type: 'variation',
  Parent: 'id:1',
  'Regular price': price,
  'Attribute 1 name': 'Colour',
  'Attribute 1 value(s)': colour,
  'Attribute 2 name': 'Size',
  'Attribute 2 value(s)': size,
});
const pricesOf = ({ variants }) =>
  variants.map(({ options, price }) => `${Object.values(options)} ${price}`).sort();

test('a simple product keeps its sale, categories, words and pictures', () => {
  const row = {
    ...mug,
    'Sale price': 9,
    'Date sale price ends': '2030-01-31 23:59:59',
    'Tax class': 'reduced-rate',
    Categories: 'Home > Cups &amp; mugs, Gifts',
    Description: 'One\\n\\n<b>Two</b>',
    Images: 'https://old.example/a.jpg, b c.png',
  };
  expect(read([row]).catalogue.products).toEqual([
    {
      ...{
        path: 'creme-mug',
        name: 'Crème mug',
        legacyId: '7',
        sku: 'MUG',
        price: 1250,
        stock: 4,
        weightGrams: 350,
        active: true,
      },
      terms: { salePrice: 900, saleUntil: '2030-01-31', taxClass: 'reduced-rate' },
      categories: ['Home > Cups & mugs', 'Gifts'],
      body: '<p>One</p>\n<p><b>Two</b></p>',
      images: [
        { src: 'https://old.example/a.jpg', alt: '' },
        { src: 'file:///b%20c.png', alt: '' },
      ],
      formerUrls: ['/product/creme-mug'],
    },
  ]);
});

test('an attribute that every variation leaves open is a plain choice, and one that some do is spelt out', () => {
  const [open] = read([shirt, variation('Red', '', 10), variation('Blue\\, dark', '', 12)]).catalogue
    .products;
  expect([open.options.map(({ key, values }) => [key, values.length]), pricesOf(open)]).toEqual([
    [
      ['colour', 2],
      ['size', 2],
    ],
    ['blue-dark 1200', 'red 1000'],
  ]);
  const [mixed] = read([variation('', 'L', 15), variation('Red', 'L', 11), variation('Red', 'S', 10), shirt])
    .catalogue.products;
  expect(pricesOf(mixed)).toEqual(['blue-dark,l 1500', 'red,l 1100', 'red,s 1000']);
});

test.each([
  [[{ ...mug, Type: 'external' }], 'no equivalent'],
  [[{ ...mug, Type: 'grouped', 'Regular price': '' }], 'no equivalent'],
  [[{ ...mug, 'Regular price': '' }], 'no price'],
  [[{ ...mug, 'Sale price': '0' }], 'no price'],
  [[shirt, variation('Red', 'S', 10), variation('Red', 'L', ',00')], 'no price'],
  [[{ ...variation('Red', 'S', 10), Name: 'Stray' }], 'parent is not in the file'],
])('what cannot be sold as it was is a draft with a warning: %#', (rows, warning) => {
  expect(read(rows)).toMatchObject({
    catalogue: { products: [{ active: false }] },
    warnings: [expect.stringContaining(warning)],
  });
});

test.each(Object.entries(translations))('headings in %s are read', (_language, words) => {
  const heading = (field, fill = '1') => words[field][0].replace(/%[ds]/, fill);
  const parent = {
    [heading('type')]: 'variable',
    [heading('sku')]: 'A',
    [heading('name')]: 'Tasse',
    [heading('attributeName')]: 'Farbe',
    [heading('attributeValues')]: 'Rot',
  };
  const child = {
    ...parent,
    [heading('type')]: 'variation',
    [heading('sku')]: 'B',
    [heading('parent')]: 'A',
    [heading('price')]: '12,50',
    [heading('salePrice')]: '9',
    [heading('stock')]: 3,
  };
  expect(read([parent, child]).catalogue.products).toMatchObject([
    {
      name: 'Tasse',
      variants: [{ sku: 'B', price: 1250, salePrice: 900, stock: 3, options: { farbe: 'rot' } }],
    },
  ]);
});

test('a map makes any sheet of products readable, and a map that names what is not there is refused', () => {
  const rows = [{ Artikel: 'Mug', Kosten: '12,50', Menge: 2 }];
  expect(refused(attempt(rows)).detail).toContain('map its columns');
  expect(
    read(rows, { name: 'Artikel', 'Regular price': 'kosten', stock: 'Menge' }).catalogue.products,
  ).toMatchObject([{ name: 'Mug', price: 1250, stock: 2 }]);
  expect(refused(attempt(rows, { name: 'Artikel', price: 'Preis' })).detail).toBe(
    'The map names the column "Preis", which the file does not have',
  );
});

test('a fault names its row, column and cause', () => {
  expect(refused(attempt([mug, { ...mug, ID: 8, 'Regular price': 'ask' }])).detail).toBe(
    'Row 3, column "Regular price": "ask" is not an amount in GBP, such as 12.50',
  );
});

test('any products read the same however the file was saved and sorted', () => {
  const product = fc.record({
    Name: fc.constantFrom('Crème mug', 'Mug', 'Mug; "tall"', 'A, b'),
    price: fc.integer({ min: 1, max: 999_999 }),
    Stock: fc.integer({ min: -5, max: 50 }),
  });
  const byPath = ({ catalogue }) => catalogue.products.toSorted((a, b) => a.path.localeCompare(b.path));
  fc.assert(
    fc.property(fc.array(product, { minLength: 1, maxLength: 6 }), (products) => {
      const rows = products.map(({ price, ...row }, index) => ({
        ...row,
        ID: index + 1,
        Type: 'simple',
        'Regular price': (price / 100).toFixed(2),
      }));
      const clean = read(rows);
      expect(clean.catalogue.products.map(({ price, stock }) => [price, stock])).toEqual(
        products.map(({ price, Stock }) => [price, Stock]),
      );
      for (const bytes of Object.values(resavings(rows.toReversed())))
        expect(byPath(accepted(readCatalogue(bytes, { currency: 'GBP' })))).toEqual(byPath(clean));
    }),
    { ...SEEDED, numRuns: 25 },
  );
});

test.each([
  ['34,414', 'id:34414'],
  ['34414.0', '34 414'],
])('the id %s, as a spreadsheet formats it, is still that of the parent %s', (id, parent) => {
  const size = { 'Attribute 1 name': 'Size', 'Attribute 1 value(s)': 'S', Published: '1.0' };
  const sheet = sheetOf([
    { ...size, ID: id, Type: 'variable', Name: 'Mug' },
    { ...size, Type: 'variation', Parent: parent, 'Regular price': '5' },
  ]);
  expect(accepted(readCatalogue(Buffer.from(sheet), { currency: 'GBP' })).catalogue.products).toMatchObject([
    { legacyId: '34414', price: 500 },
  ]);
});
