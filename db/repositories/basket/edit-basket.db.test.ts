import { beforeEach, describe, expect, test } from 'vitest';
import { refused, accepted, optionOf } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { countStatements } from '@/testing/statements';
import { pool } from '../../client';
import { addToBasket, editBasket } from './edit-basket';

const curtain = { width: 135, drop: 210, fabric: 'cotton' };
let shopper;

beforeEach(async () => {
  await stockSamples();
  shopper = newShopper();
});

describe('changing one option', () => {
  test('keeps the line and the rest, and writes one customisation row', async () => {
    const id = await shopper.add('cushion', { fabric: 'velvet', monogram: 'Mina' });
    const [{ written }] = await pool()`select xmin::text as written from basket_lines`;

    accepted(await shopper.change(id, { monogram: 'Noor' }));

    expect(await shopper.line()).toMatchObject({
      line: { id },
      today: { selections: { fabric: 'velvet', monogram: 'Noor' }, unitPrice: 5700 },
    });
    expect(await pool()`select label from basket_choices where xmin::text <> ${written}`).toEqual([
      { label: 'Monogram' },
    ]);
  });

  test('to null clears it', async () => {
    const id = await shopper.add('cushion', { fabric: 'velvet', monogram: 'Mina' });
    await shopper.change(id, { monogram: null });
    expect((await shopper.line()).today.unitPrice).toBe(5200);
  });

  test('drops what depended on it, and says so', async () => {
    const id = await shopper.add('curtain', curtain, 2);
    expect(await shopper.line()).toMatchObject({ today: { unitPrice: 13_608 }, total: 27_216 });
    await shopper.change(id, { lining: 'blackout', 'weighted-hem': true });
    expect((await shopper.line()).today.unitPrice).toBe(18_367);

    const { notices } = accepted(await shopper.change(id, { lining: 'none' }));

    expect(notices).toEqual(['Weighted hem has been removed, as it only goes with Lining: Blackout.']);
    expect(await shopper.line()).toMatchObject({ today: { unitPrice: 13_608 }, changes: [] });
    expect((await shopper.line()).today.selections).not.toHaveProperty('weighted-hem');
  });

  test('to a bad value is refused by field, and leaves the line alone', async () => {
    const id = await shopper.add('curtain', curtain);
    expect(refused(await shopper.change(id, { width: 301, drop: 100 }))).toMatchObject({
      code: 'invalid',
      field: 'width',
    });
    expect(refused(await shopper.change(id, { colour: 'navy' }))).toMatchObject({
      code: 'invalid',
      field: 'colour',
    });
    expect((await shopper.line()).today.selections).toMatchObject(curtain);
  });

  test('until the line equals another joins the two', async () => {
    await shopper.add('cushion', { colour: 'navy' }, 2);
    const id = await shopper.add('cushion', {}, 3);
    await shopper.change(id, { colour: 'navy' });
    expect(await shopper.lines()).toMatchObject([{ line: { id, quantity: 5 } }]);
  });

  test('in each of two tabs at once keeps both changes', async () => {
    const id = await shopper.add('cushion');
    await Promise.all([shopper.change(id, { fabric: 'linen' }), shopper.change(id, { colour: 'navy' })]);
    expect((await shopper.line()).today.selections).toEqual({ fabric: 'linen', colour: 'navy' });
  });
});

test('adding with an option that its condition hides says that it was left out', async () => {
  const options = { ...curtain, 'weighted-hem': true };
  expect(
    accepted(await addToBasket(shopper, { product: 'curtain', quantity: 1, options })).notices,
  ).toHaveLength(1);
});

test('lines of one product are changed and removed separately', async () => {
  const ada = await shopper.add('oak-board', { engraving: 'Ada' });
  const bo = await shopper.add('oak-board', { engraving: 'Bo' });
  await editBasket(shopper, { type: 'change', lineId: bo, quantity: 3 });
  await editBasket(shopper, { type: 'remove', lineId: ada });
  expect(await shopper.lines()).toMatchObject([
    { line: { id: bo, quantity: 3 }, today: { selections: { engraving: 'Bo' }, unitPrice: 2700 } },
  ]);
});

test('undo puts a removed line back where it was', async () => {
  const ids = [
    await shopper.add('cushion', { trims: ['piping', 'tassels'] }),
    await shopper.add('oak-board'),
  ];
  const before = await shopper.lines();
  await editBasket(shopper, { type: 'change', lineId: ids[0], quantity: 0 });
  expect(await shopper.lines()).toHaveLength(1);
  await editBasket(shopper, { type: 'restore', lineId: ids[0] });
  expect(await shopper.lines()).toEqual(before);
});

test('a duplicate takes every option but those changed', async () => {
  const lineId = await shopper.add('cushion', { fabric: 'velvet', monogram: 'A' });
  await editBasket(shopper, { type: 'duplicate', lineId, options: { monogram: 'B' } });
  expect((await shopper.lines()).map(({ today }) => today.selections)).toEqual([
    { fabric: 'velvet', colour: 'beige', monogram: 'A' },
    { fabric: 'velvet', colour: 'beige', monogram: 'B' },
  ]);
});

test('every kind of value comes back from storage as it went in', async () => {
  const mug = { glaze: 'white', 'handle-colour': '#1f3a5f', 'needed-by': '2999-01-31' };
  const cushion = {
    fabric: 'cotton',
    colour: 'creme',
    trims: ['piping', 'tassels'],
    monogram: `"'; <b>\\`,
    rush: true,
  };
  await shopper.add('photo-mug', mug);
  await shopper.add('cushion', cushion);
  await shopper.add('roller-blind', { width: 120.5, drop: 50 });
  expect((await shopper.lines()).map(({ today, changes }) => [today.selections, changes])).toEqual([
    [mug, []],
    [cushion, []],
    [{ width: 120.5, drop: 50 }, []],
  ]);
});

test('a default that was turned down is not applied again', async () => {
  await reimport('cushion', (cushion) => (optionOf(cushion, 'rush').default = true));
  await shopper.add('cushion', { rush: false });
  expect(await shopper.line()).toMatchObject({ today: { unitPrice: 4000 }, changes: [] });
});

describe('stock', () => {
  test('counts across the lines of a variant', async () => {
    await shopper.add('oak-board', { engraving: 'Ada' }, 3);
    expect(refused(await addToBasket(shopper, { product: 'oak-board', quantity: 3, options: {} }))).toEqual({
      code: 'out-of-stock',
      detail: 'Oak board has only 5 left, and you asked for 6.',
    });
  });

  test('stops a move to a variant that has too few', async () => {
    const id = await shopper.add('photo-mug', {}, 4);
    expect(refused(await shopper.change(id, { glaze: 'black' })).code).toBe('out-of-stock');
  });

  test('never stops a shopper asking for fewer', async () => {
    const lineId = await shopper.add('oak-board', {}, 5);
    await reimport('oak-board', (board) => (board.stock = 1));
    accepted(await editBasket(shopper, { type: 'change', lineId, quantity: 4 }));
    expect((await shopper.line()).changes).toMatchObject([{ code: 'out-of-stock', blocking: true }]);
  });
});

test.each([-1, 1.5, 1000])('a quantity of %d is refused', async (quantity) => {
  expect(refused(await addToBasket(shopper, { product: 'cushion', quantity, options: {} })).field).toBe(
    'quantity',
  );
});

test('a draft cannot be added', async () => {
  await reimport('cushion', (cushion) => (cushion.active = false));
  expect(refused(await addToBasket(shopper, { product: 'cushion', quantity: 1, options: {} })).code).toBe(
    'not-found',
  );
});

test('another shopper’s line is not found', async () => {
  const id = await shopper.add('cushion');
  expect(refused(await newShopper().change(id, { colour: 'navy' })).code).toBe('not-found');
});

test.each([1, 40])('with %i lines, adding and changing each take five statements', async (count) => {
  const options = { fabric: 'velvet', trims: ['piping', 'tassels'], rush: true };
  for (let index = 1; index < count; index++)
    await shopper.add('cushion', { ...options, monogram: `No ${index}` });
  let id;
  expect(await countStatements(async () => (id = await shopper.add('cushion', options)))).toBe(2);
  expect(await countStatements(() => shopper.change(id, { fabric: 'linen' }))).toBe(2);
});
