import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { openCatalogue, readCatalogue, wholeCatalogue } from './read-catalogue';
import { Scratch } from './scratch/scratch';
import { runAtOnce, runInTurns } from './steps';

const GBP = { currency: 'GBP' };

function readInChunks(bytes, size) {
  function* chunks() {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  const file = runAtOnce(openCatalogue({ size: bytes.length, chunks }, GBP, new Scratch()));
  return file.ok ? wholeCatalogue(file.value).products : file.problem.detail;
}

const sheet = 'Name,Price,Description\r\n"Crème, 🍮",1,"One\r\n\r\n""two"""\r\n\r\n12" board,2,\r\n';
const fromSheet = [
  { name: 'Crème, 🍮', price: 100, body: '<p>One</p>\n<p>"two"</p>' },
  { name: '12" board', price: 200 },
];

test.each([
  ['a sheet', Buffer.from(sheet), fromSheet],
  ['a sheet in UTF-16', iconv.encode(sheet, 'utf-16le', { addBOM: true }), fromSheet],
  ['a sheet in Windows-1252', iconv.encode('Name,Price\nCrème,1', 'windows-1252'), [{ name: 'Crème' }]],
  [
    'JSON',
    Buffer.from(
      '{"products": [ {"name": "A, \\"b\\" \\u00e9", "price": 1250},\n{"name":"C","price":2} ], "pages": []}',
    ),
    [
      { name: 'A, "b" é', price: 1250 },
      { name: 'C', price: 2 },
    ],
  ],
])('%s reads the same wherever its chunks end', (_kind, bytes, products) => {
  for (let size = 4; size <= 20; size += 1) expect(readInChunks(bytes, size)).toMatchObject(products);
});

test.each([
  ['Name,Price\n"A\nB",1\nC,"2\nD,3\n', 'Row 3, column 2: A quoted cell is not closed'],
  ['Name,Price\nA b,1\nC d\0,2\n', 'Line 3, column 4: This is not text'],
  ['{"products": [\n{"a b": 1, "a b": 2}]}', 'Line 2, column 12: The field "a b" is given twice'],
  ['{"products": [{"name": "A", "price": 1}, ]}', 'Line 1, column 40: JSON allows no comma before ]'],
])('the fault in %j has the same place wherever the chunks end', (text, message) => {
  for (let size = 4; size <= 20; size += 1) expect(readInChunks(Buffer.from(text), size)).toContain(message);
});

test('a variation finds a parent that is far below it, and a number takes its decimal mark from a later row', () => {
  const between = Array.from({ length: 300 }, (_, index) => `simple,,Mug ${index},9,,,,${'x'.repeat(4_000)}`);
  const text = [
    'Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),Notes',
    'variation,,,"1,250",TEE,Size,S',
    ...between,
    'variable,TEE,Shirt,,,Size,"S, L"',
    'variation,,,12.50,TEE,Size,L',
  ].join('\n');
  const { products } = readCatalogue(Buffer.from(text), GBP).value.catalogue;
  expect(products).toHaveLength(301);
  expect(products.at(-1).variants).toEqual([
    { options: { size: 's' }, price: 125_000 },
    { options: { size: 'l' }, price: 1_250 },
  ]);
});

test('work that runs in turns lets a timer fire', async () => {
  let hasFired = false;
  setTimeout(() => (hasFired = true));
  function* waitForTimer() {
    const deadline = Date.now() + 3_000;
    while (!hasFired && Date.now() < deadline) yield;
    return hasFired;
  }
  expect(await runInTurns(waitForTimer())).toBe(true);
});
