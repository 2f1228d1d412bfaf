import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { accepted, refused } from '@/testing/samples';
import { formatGrid, parseGrid } from './parse-grid';

const read = (text) => parseGrid(text, { rows: 'cm', columns: 'cm' }, 'GBP');

test.each([
  ['copied cells', '\t60\t120\n120\t39\t54\n200\t48\t1069.5\n'],
  [
    'a caption, units and symbols',
    'Drop / Width\tUp to 60 cm\t1.2 m\r\n\r\n1200 mm\t£39.00\t£54.00\t\r\n200cm\t£48.00\t£1,069.50',
  ],
  ['no corner cell', '60\t120\n120\t39\t54\n200\t48\t1069.50'],
  ['semicolons and decimal commas', ';60;120\n120;39,00;54,00\n200;48,00;1.069,50'],
  ['commas and quotes', ',60,120\n120,39,54\n200,48,"1,069.50"'],
])('a grid with %s is read', (_form, text) => {
  expect(accepted(read(text))).toEqual({
    columnsUpTo: [60, 120],
    rowsUpTo: [120, 200],
    prices: [
      [3900, 5400],
      [4800, 106_950],
    ],
  });
});

test.each([
  ['39', 'Paste sizes along the top and down the side, with prices between.'],
  ['\t60\t120\n120\t39\t54\n200\t48', 'Row 3 does not have one price for each size along the top.'],
  ['60\t120\t180\n120\t39\t54', 'There are more sizes along the top than prices in a row.'],
  ['\t120\t60\n120\t39\t54', 'The sizes in the top row must go from small to large.'],
  ['\t60\nlong\t39', '“long” in the first column is not a size in cm.'],
  ['\t60\t120\n120\t\t54', 'Row 2, column 2, “”: Is not an amount in GBP, such as 12.50.'],
  ['\t60\n120\t-39', 'Row 2, column 2, “-39”: A price cannot be negative.'],
])('%j is refused with its cause', (text, cause) => {
  expect(refused(read(text)).detail).toEqual(cause);
});

test('any grid comes back from its own text', () => {
  const bands = fc
    .uniqueArray(fc.integer({ min: 1, max: 6_000 }), { minLength: 1, maxLength: 5 })
    .map((sizes) => sizes.sort((a, b) => a - b).map((size) => size / 2));
  fc.assert(
    fc.property(bands, bands, fc.nat(9_999_999), (rowsUpTo, columnsUpTo, price) => {
      const grid = {
        rowsUpTo,
        columnsUpTo,
        prices: rowsUpTo.map((_, row) => columnsUpTo.map((_, column) => price + row * 7 + column)),
      };
      expect(accepted(read(formatGrid(grid, 'GBP')))).toEqual(grid);
    }),
    SEEDED,
  );
});
