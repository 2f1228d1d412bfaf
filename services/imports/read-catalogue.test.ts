import fc from 'fast-check';
import { expect, it } from 'vitest';
import { limits } from '@/domain/shared/limits';
import { ok } from '@/domain/shared/result';
import { readCatalogue } from './read-catalogue';

const GBP = { currency: 'GBP' };

function faults(file: string | object): string[] {
  const result = readCatalogue(Buffer.from(typeof file === 'string' ? file : JSON.stringify(file)), GBP);
  return result.ok ? [] : result.problem.detail.split('\n');
}

it('reads JSON saved as UTF-16, and sanitises every body', () => {
  const file = {
    pages: [{ name: 'About', body: '<h1>Us</h1>' }],
    categories: [{ name: 'Gifts', body: 'Small things' }],
    products: [{ name: 'Crème mug', price: 1200, body: '<p>Tall</p><iframe></iframe>' }],
  };
  expect(readCatalogue(Buffer.from(`\uFEFF${JSON.stringify(file)}`, 'utf16le'), GBP)).toEqual(
    ok({
      format: 'json',
      catalogue: {
        pages: [{ name: 'About', body: '<h2>Us</h2>' }],
        categories: [{ name: 'Gifts', body: '<p>Small things</p>' }],
        products: [{ name: 'Crème mug', price: 1200, body: '<p>Tall</p>' }],
      },
      warnings: ['Embedded media, or pictures on other sites, were removed from the text of "Crème mug".'],
    }),
  );
});

it('names the line and column of a syntax error', () => {
  expect(faults('{\r\n  "products": [oops]\r\n}')).toEqual([
    'Line 2, column 16: Expected a value, but found o',
  ]);
});

it('names the product and field of each fault in the schema', () => {
  const products = [
    { name: 'Mug', path: 'mug', price: 12.5, colour: 'red' },
    { price: 1, stock: '3' },
    { name: 'Board', options: [{ key: 'width', label: 'Width', kind: 'measure', unit: 'yd' }] },
  ];
  expect(faults({ products })).toEqual([
    'Product "Mug" (mug), price: Give money in whole minor units, such as 1250 for 12.50',
    'Product "Mug" (mug): Has no field called "colour"',
    'Product 2, name: Is missing',
    'Product 2, stock: Must be a number, not the text "3"',
    'Product "Board", price: Is missing',
    'Product "Board", option "width", unit: Must be one of: mm, cm, m, in, ft',
  ]);
});

it('names the place of fields that contradict each other', () => {
  const options = [
    { key: 'hem', label: 'Hem', kind: 'toggle', price: { per: ['width'], unit: 'm', rate: 900 } },
  ];
  expect(faults({ products: [{ name: 'Curtain', price: 0, options }] })).toEqual([
    'Product "Curtain", option "hem", price.per item 1: "width" is not a measure option of this product',
  ]);
});

it('lists ten faults and counts the rest', () => {
  const lines = faults({ products: Array.from({ length: 13 }, () => ({ name: 'Mug' })) });
  expect(lines.slice(9)).toEqual(['Product "Mug", price: Is missing', '…and 3 more']);
});

it('refuses an unknown table by naming the formats that are read', () => {
  expect(faults('Article,Cost\nMug,9')).toEqual([
    expect.stringMatching(/catalogue JSON, .*Shopify product CSV/),
  ]);
});

it('refuses an empty file', () => {
  expect(faults('\uFEFF\n')).toEqual(['The file is empty']);
});

it('refuses a file over the limit as too large', () => {
  expect(readCatalogue(new Uint8Array(limits.importBytes + 1), GBP)).toMatchObject({
    problem: { code: 'too-large' },
  });
});

it('answers any file with a result, never an exception', () => {
  const cells = fc.string({ unit: fc.constantFrom(...'aS+1.,,,"\n\n-★ '), maxLength: 60 });
  const files = fc.oneof(
    fc.uint8Array(),
    cells.map((rows) => Buffer.from(`Handle,Title,Option1 Name,Option1 Value,Price\n${rows}`)),
    fc.jsonValue().map((value) => Buffer.from(JSON.stringify({ products: [value] }))),
  );
  fc.assert(
    fc.property(files, (bytes) => {
      expect(readCatalogue(bytes, GBP)).toHaveProperty('ok');
    }),
    { seed: 1, numRuns: 500 },
  );
});
