import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from '@/infrastructure/spreadsheet';
import { SEEDED } from '@/testing/arbitraries';
import { accepted, refused } from '@/testing/samples';
import { readCatalogue } from '../../read-catalogue';
import { sheetRows } from './write-sheet';

const written = (catalogue) => buffer(toCsv(sheetRows(catalogue, 'GBP')));
const read = (bytes) => readCatalogue(bytes, { currency: 'GBP' });

test('"Crème pouf" and "=1+1" are readable in a spreadsheet, run nothing, and come back unchanged', async () => {
  const bytes = await written({
    products: [
      { path: 'a', name: 'Crème pouf', sku: '007', price: 1250 },
      { path: 'b', name: '=1+1', price: 5, stock: -2 },
    ],
  });
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(parse(bytes, { bom: true, columns: true })).toMatchObject([
    { Name: 'Crème pouf', SKU: "'007", Price: '12.50' },
    { Name: "'=1+1", Stock: '-2' },
  ]);
  expect(accepted(read(bytes)).catalogue.products).toMatchObject([
    { name: 'Crème pouf', sku: '007' },
    { name: '=1+1', stock: -2 },
  ]);
});

test('any text comes back unchanged, in cells that a spreadsheet can hold and will not run', async () => {
  const piece = fc.constantFrom(
    '=',
    '+',
    '-',
    '@',
    '＝',
    "'",
    '"',
    '0',
    '1e5',
    '|',
    ';',
    ',',
    '\t',
    '\r',
    '\n',
    ' ',
    '\u00a0',
    '\u200b',
    'e\u0301',
    '="1"',
    '😀',
    'a',
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(
      text,
      text,
      text,
      fc.constantFrom(1, 1, 1, 9000),
      async (name, summary, tag, repeats) => {
        const option = {
          key: 'k',
          label: name,
          kind: 'choice',
          help: summary,
          values: [{ key: '1', label: name, price: -5 }],
        };
        const product = {
          path: 'a',
          name,
          summary,
          sku: name,
          tags: [`${tag}a`],
          body: `<pre>${summary.repeat(repeats)}</pre>`,
          price: 1,
          active: true,
          terms: { salePrice: 0 },
          options: [option],
          variants: [{ options: { k: '1' } }],
        };
        const checked = read(Buffer.from(JSON.stringify({ products: [product] })));
        fc.pre(checked.ok && checked.value.catalogue.products[0].summary !== '');
        const { catalogue } = checked.value;
        const bytes = await written(catalogue);
        expect(accepted(read(bytes)).catalogue).toEqual(catalogue);
        expect(
          parse(bytes, { bom: true })
            .flat()
            .filter((cell) => /^\s*[=+@＝-]/.test(cell) || cell.length > 32_767),
        ).toEqual([]);
      },
    ),
    SEEDED,
  );
});

test('a row that belongs to nothing is refused by its place', () => {
  expect(refused(read(Buffer.from('Row kind,Path,Name,Price\nproduct,a,A,1\nvariant,b,,2'))).detail).toBe(
    'Row 3, column "Path": No product has the path "b"',
  );
});
