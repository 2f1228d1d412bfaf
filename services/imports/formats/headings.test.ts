import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ignoreColumns } from '@/domain/imports/column-map';
import { textFrom } from '@/testing/files';
import { accepted, refused } from '@/testing/samples';
import { readCatalogue } from '../read-catalogue';
import { Scratch } from '../scratch/scratch';
import { runAtOnce } from '../steps';
import { readColumnMap } from '../table/column-map';
import { topicOf } from '../table/doubtful-columns';
import { describeColumns } from './describe-columns';

const attempt = (text, map?) => readCatalogue(Buffer.from(text), { currency: 'GBP', map });
const productsIn = (text, map?) => accepted(attempt(text, map)).catalogue.products;
const sample = (name) => readFileSync(`testing/imports/${name}`, 'utf8');

describe('other spellings of a heading', () => {
  test('a German sale keeps its dates', () => {
    expect(productsIn(sample('woo-de-sale-dates.csv'))).toMatchObject([
      { price: 5000, terms: { salePrice: 1000, saleFrom: '2024-01-01', saleUntil: '2024-01-31' } },
    ]);
  });

  test('Dutch attributes make variants', () => {
    expect(productsIn(sample('woo-nl-attributes.csv'))).toMatchObject([
      { active: true, variants: [{ price: 2000 }, { price: 6000 }] },
    ]);
  });

  test.each([
    sample('plain-name-price.csv'),
    'Product,Unit price,Qty\nLinen napkin,12.50,4',
    'Title,Price,Stock level\nLinen napkin,12.50,4',
    'Name;Preis;Lagerbestand\nLinen napkin;12,50;4',
    'Nom;Prix;Quantite\nLinen napkin;12,50;4',
  ])('a plain sheet needs no map: %j', (text) => {
    expect(productsIn(text)).toMatchObject([{ name: 'Linen napkin', price: 1250, stock: 4 }]);
  });
});

describe('an unknown column', () => {
  test.each([
    ['price', 'Name,Regular price,Price\nMug,9,8', 'Price'],
    ['price', 'Name,Price,Sale price,Bis\nMug,9,8,2024-01-31', 'Bis'],
    ['price', 'Handle,Title,Price,Discount %\nmug,Mug,9,10', 'Discount %'],
    ['price', 'sku,product_type,name,price,tier_price\nM,simple,Mug,9,8', 'tier_price'],
    ['price', 'Name,Price,Option Value 1\nMug,9,Large', 'Option Value 1'],
    ['stock', 'Name,Price,Stock,Stock in Leeds\nMug,9,1,2', 'Stock in Leeds'],
    ['visibility', 'Row kind,Path,Name,Price,Hidden\nproduct,mug,Mug,9,yes', 'Hidden'],
  ])('that may bear on %s is asked about, until it is left out: %j', (topic, text, heading) => {
    expect(refused(attempt(text)).detail).toContain(
      `"${heading}" is not one that we know, and may bear on ${topic}`,
    );
    expect(runAtOnce(describeColumns(textFrom(text), {}, new Scratch()))?.columns.at(-1)).toMatchObject({
      heading,
      mayBearOn: topic,
    });
    expect(productsIn(text, ignoreColumns([heading]))).toMatchObject([{ price: 900 }]);
  });

  test('is read once a map says what it is', () => {
    const map = accepted(readColumnMap(Buffer.from('{"saleUntil": "Bis", "ignore": ["Rabatt"]}')));
    expect(productsIn('Name,Price,Sale price,Bis,Rabatt\nMug,9,8,2024-01-31,1', map)).toMatchObject([
      { terms: { saleUntil: '2024-01-31' } },
    ]);
  });

  test('is not asked about when it is empty, or when the map names another column in its place', () => {
    expect(productsIn('Name,Price,Discount\nMug,9,')).toMatchObject([{ price: 900 }]);
    expect(productsIn('Name,Regular price,Net\nMug,9,7', { price: 'Net' })).toMatchObject([{ price: 700 }]);
  });

  test.each([
    ['Alennushinta', 'price'],
    ['Akční cena', 'price'],
    ['Розпродаж', 'price'],
    ['할인 가격', 'price'],
    ['discountValue', 'price'],
    ['Meta: _sale_price_dates_to', 'price'],
    ['Varastosaldo', 'stock'],
    ['Απόθεμα', 'stock'],
    ['Közzétéve', 'visibility'],
    ['Cost price', undefined],
    ['Low stock amount', undefined],
    ['Geringe Lagermenge', undefined],
    ['Attribute 1 visible', undefined],
    ['Meta: _wc_gla_visibility', undefined],
    ['Thread count', undefined],
  ])('headed %s bears on %s', (heading, topic) => {
    expect(topicOf(heading)).toBe(topic);
  });
});

test.each([
  sample('woo-nl-attributes.csv').replaceAll('Attribuut', 'Kenmerk'),
  'sku,product_type,name,price,configurable_variations\nK,configurable,Cushion,,sku=K1|sku=K2\nK1,simple,S,20,\nK2,simple,L,60,',
  'sku,product_type,name,price,configurable_variations\nK,configurable,Cushion,,"sku=K1,size=S|sku=K2,size=S"\nK1,simple,S,20,\nK2,simple,L,60,',
])('variations that cannot be told apart make a draft: %#', (text) => {
  const { catalogue, warnings } = accepted(attempt(text));
  expect(catalogue.products).toMatchObject([{ active: false }]);
  expect(warnings[0]).toContain('cannot be told apart');
});

describe('an id that a spreadsheet has rewritten', () => {
  test('still joins a variation to its parent, and a handle to its product', () => {
    const woo =
      'Type,SKU,Name,Price,Parent,Attribute 1 name,Attribute 1 value(s)\nvariable,77,Mug,,,Size,S\nvariation,,,9,77.0,Size,S';
    const magento =
      'sku,product_type,name,price,configurable_variations\nK,configurable,Mug,,"sku=77,size=S"\n77.0,simple,S,9,';
    for (const text of [woo, magento])
      expect(productsIn(text)).toMatchObject([{ variants: [{ price: 900 }] }]);
    expect(productsIn('Handle,Title,Price\n1001.0,Mug,9')).toMatchObject([{ path: '1001' }]);
  });

  test.each([
    'ID,Name,Price\n1.23E+11,Mug,9',
    'Handle,Title,Price\n1.23E+11,Mug,9',
    'sku,product_type,name,price\n1.23E+11,simple,Mug,9',
  ])('is refused if it has lost digits: %j', (text) => {
    expect(refused(attempt(text)).detail).toContain('shortened by a spreadsheet');
  });
});

test.each([
  [{ price: 1_000_000_001 }, 'at most 1,000,000,000'],
  [{ terms: { salePrice: 1_000_000_001 } }, 'at most 1,000,000,000'],
  [{ stock: 1_000_000_001 }, 'stock: Must be at most 1000000000'],
  [{ name: 'x'.repeat(256) }, 'at most 255 characters'],
  [{ images: [{ src: `https://example.com/${'x'.repeat(2_000)}` }] }, 'at most 2000 characters'],
  [{ options: [{ key: 'a', label: 'A', kind: 'toggle', price: { percent: 10_001 } }] }, 'at most 10000'],
  [{ body: '&'.repeat(200_000) }, 'more than 500000 characters'],
])('a limit that is passed is named: %#', (fields, message) => {
  const text = JSON.stringify({ products: [{ name: 'Throne', price: 100, ...fields }] });
  expect(refused(attempt(text)).detail).toContain(message);
});

test('invisible characters in a date, a flag or an address are ignored', () => {
  const text =
    'Name,Price,Sale price,Date sale price ends,Published,Images\nMug,9,8,\u200E2024-01-31,0\u200B,https://example.com/a.jpg\u200F';
  expect(productsIn(text)).toMatchObject([
    { active: false, terms: { saleUntil: '2024-01-31' }, images: [{ src: 'https://example.com/a.jpg' }] },
  ]);
});

test('a type or an attribute is the same with a full stop, or in full-width letters', () => {
  const clean = sample('woo-nl-attributes.csv');
  const typed = clean.replace('variable', 'ｖａｒｉａｂｌｅ').replace('Maat,Klein', 'Maat.,Klein');
  expect(productsIn(typed)).toEqual(productsIn(clean));
  expect(productsIn('sku,product_type,name,price\nM,simple.,Mug,9')).toMatchObject([{ active: true }]);
});
