import fc from 'fast-check';
import { expect, it } from 'vitest';
import { textFrom } from '@/testing/files';
import { Scratch } from '../scratch/scratch';
import { runAtOnce } from '../steps';
import { findHeader } from './find-header';
import type { TableFormat } from './match-headings';
import { readTable, type Row } from './read-table';

type Field = 'name' | 'code';

const format: TableFormat<Field> = {
  columns: { name: ['Item name'], code: ['Code', 'SKU'] },
  recognises: (fields) => fields.size === 2,
};

function read(text: string): Row<Field>[] | string {
  const header = findHeader(text, format);
  if (!header) return 'No header';
  const table = runAtOnce(readTable(textFrom(text), header, new Scratch()));
  return table.ok ? [...table.value.rows] : table.problem.detail;
}

it.each([
  ['semicolons', 'Item name;Code\nOak;007', 2],
  ['tabs after an empty column', '\tItem name\tCode\n\t"Oak"\t007', 2],
  ['a sep= line', 'sep=:\nItem name:Code\nOak:007', 3],
  ['headings in another case and spacing', ' ITEM_NAME , sku \n Oak , "007" ', 2],
  ['title and blank rows', 'Stock list\n\nItem name,Code\n,\nOak,007\n\n', 5],
  ['a Markdown fence', '```csv\nItem name,Code\nOak,007\n```', 3],
  ['a repeated header', 'Item name,Code\nItem name,Code\nOak,007', 3],
  ["a spreadsheet's apostrophe", "Item name,Code\nOak,'007", 2],
  ["a spreadsheet's text formula", 'Item name,Code\nOak,="007"', 2],
])('reads a table with %s', (_form, text, number) => {
  expect(read(text)).toEqual([{ number, cells: { name: 'Oak', code: '007' } }]);
});

it('keeps short rows, inch marks and real apostrophes, and counts a cell of two lines as one row', () => {
  expect(read(`Item name,Code\n"A\nB"\n12" board\n'90s lamp`)).toEqual([
    { number: 2, cells: { name: 'A\nB' } },
    { number: 3, cells: { name: '12" board' } },
    { number: 4, cells: { name: "'90s lamp" } },
  ]);
});

it.each([
  ['an unquoted comma', 'Item name,Code\nOak, oiled,7', 'Row 2, column 3: Has more cells than the header'],
  ['an unclosed quote', 'Item name,Code\n\nOak,"7\nAsh,8', 'Row 3, column 2: A quoted cell is not closed'],
  [
    'an unclosed quote among inch marks',
    'Item name,Code\n12" oak,7\n"Ash,8\n9" elm,9',
    'Row 3, column 1: A quoted cell is not closed',
  ],
  ['two columns for one field', 'Item name,Code,SKU\nOak,7,8', 'Row 1, column 3: "SKU" repeats column 2'],
])('refuses %s', (_form, text, start) => {
  expect(read(text)).toContain(start);
});

it('reads back any quoted text under any delimiter', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab,;\t"\n é') }).map((middle) => `<${middle}>`);
  fc.assert(
    fc.property(fc.array(text), fc.constantFrom(',', ';', '\t'), (names, delimiter) => {
      const lines = names.map((name) => `"${name.replaceAll('"', '""')}"${delimiter}7`);
      expect(read([`Item name${delimiter}Code`, ...lines].join('\n'))).toEqual(
        names.map((name, index) => ({ number: index + 2, cells: { name, code: '7' } })),
      );
    }),
    { seed: 1 },
  );
});
