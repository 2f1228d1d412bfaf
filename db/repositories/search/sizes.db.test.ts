import { expect, test } from 'vitest';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { namesFound } from '@/testing/content';
import { accepted } from '@/testing/samples';
import { search } from './search';

async function stock(names: string[]) {
  const products = names.map((name, index) => ({ name, path: `p${index}`, price: 100 }));
  accepted(await importCatalogue({ products }));
}

const found = async (query: string) => (await namesFound(query)).toSorted();

test('every way to write a size finds every other, and no other size', async () => {
  const sizes = [
    '8x10',
    '8 x 10',
    '8×10',
    '8 × 10 in',
    '8X10',
    '8" x 10"',
    '8″×10″',
    '8in x 10in',
    '8 by 10',
    '8*10',
    '８ｘ１０',
  ];
  const names = sizes.map((size) => `Oak frame ${size}`);
  await stock([
    ...names,
    'Oak frame 18x100',
    'Oak frame 10x8',
    'Oak frame, 8 for 10 people',
    'Ash frame 8x10',
  ]);
  for (const size of sizes) expect([size, await found(`${size} oak`)]).toEqual([size, names.toSorted()]);
});

test('decimals, a third dimension and single measurements are found however they are written', async () => {
  await stock(['Paper 8.5x11', 'Box 30cm x 40cm x 5cm', 'Tray 30 × 45 cm', 'Rule 30 mm', 'Hoop 12"']);
  const expected = {
    '8,5 x 11': ['Paper 8.5x11'],
    '30x40x5': ['Box 30cm x 40cm x 5cm'],
    '30x45cm': ['Tray 30 × 45 cm'],
    '30cm': ['Box 30cm x 40cm x 5cm', 'Tray 30 × 45 cm'],
    '30mm': ['Rule 30 mm'],
    '12 inch': ['Hoop 12"'],
  };
  for (const [query, names] of Object.entries(expected))
    expect([query, await found(query)]).toEqual([query, names]);
});

test('a size the other way round is offered as a near match', async () => {
  await stock(['Oak frame 8x10']);
  expect(await search('10 x 8')).toMatchObject({ approximate: true, items: [{ name: 'Oak frame 8x10' }] });
});
