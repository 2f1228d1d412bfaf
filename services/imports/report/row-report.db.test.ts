import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { sheetOf } from '@/testing/files';
import { accepted } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { exportFile } from '../export-file';
import { importFile } from '../import-file';

async function updatedRows(text, dryRun = false) {
  let rows;
  const { changed } = accepted(
    await importFile(Buffer.from(text), { dryRun, onRows: (given) => (rows = given) }),
  );
  return { changed, rows: rows.filter((row) => row[3].startsWith('Updated')).map(([number]) => number) };
}

test('of an export with seven rows changed, those seven say "Updated"', async () => {
  await stockSamples();
  await importFile(Buffer.from('{"products": [], "pages": [{"name": "About"}, {"name": "Care"}]}'));
  const rows = parse(await buffer(await exportFile('csv')), { bom: true, columns: true });
  expect(await updatedRows(sheetOf(rows))).toEqual({ changed: 0, rows: [] });

  const edits = [
    ['product', 0, { Price: '41.00' }],
    ['product', 1, { Summary: 'New words' }],
    ['product', 2, { Tags: 'new' }],
    ['option', 1, { Name: 'Shade' }],
    ['value', 1, { Name: 'Plush' }],
    ['variant', 1, { Stock: '77' }],
    ['page', 1, { Name: 'Care and repair' }],
  ];
  const numbers = edits.map(([kind, place, cells]) => {
    const row = rows.filter((each) => each['Row kind'] === kind)[place];
    return rows.indexOf(Object.assign(row, cells)) + 2;
  });
  expect((await updatedRows(sheetOf(rows), true)).rows).toEqual(numbers.sort((a, b) => a - b));
});

test.each([
  ['Shopify', 'Handle,Title,Option1 Name,Option1 Value,Price\ntee,Tee,Size,S,70\ntee,,,L,60', '60', [3]],
  ['WooCommerce', readFileSync('testing/imports/woo-nl-attributes.csv', 'utf8'), '60', [4]],
  ['Magento', 'sku,product_type,name,price\nA,simple,Jug,20\nB,simple,Mug,60', '60', [3]],
  [
    'JSON',
    '{"products": [{"name": "Jug", "price": 5}, {"name": "Mug", "price": 5, "body": "60"}]}',
    '60',
    [2],
  ],
  ['WXR text', readFileSync('testing/imports/wxr-no-post-id.xml', 'utf8'), 'Two', [2]],
  ['WXR category', readFileSync('testing/imports/wxr-no-post-id.xml', 'utf8'), 'Studio', [1]],
])('%s: only what changed says "Updated"', async (_format, text, old, rows) => {
  await updatedRows(text);
  expect(await updatedRows(text)).toEqual({ changed: 0, rows: [] });
  expect(await updatedRows(text.replace(old, '65'))).toEqual({ changed: 1, rows });
});
