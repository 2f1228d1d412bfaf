import { beforeEach, describe, expect, test } from 'vitest';
import { reviewBasket } from '@/domain/basket/review';
import { accepted, optionOf, refused, valueOf, withdraw } from '@/testing/samples';
import { newCustomer, newShopper, reimport, stockSamples } from '@/testing/shop';
import {
  duplicateSavedOrder,
  editSavedOrder,
  renameSavedOrder,
  saveBasketAs,
  setSharing,
} from '../saved-orders/manage-saved-orders';
import { findSavedOrder, listSavedOrders } from '../saved-orders/saved-orders';
import { findOrder } from './find-order';
import { findReorderable, reorder } from './reorder';

const linenCurtain = { width: 135, drop: 210, fabric: 'linen' };
let customer;

const save = async (name = 'Guest room') => accepted(await saveBasketAs(customer, name));
const savedLines = async (id) => reviewBasket((await findSavedOrder(customer.userId, id))!.basket).lines;

beforeEach(async () => {
  await stockSamples();
  customer = await newCustomer();
});

describe('a past order', () => {
  test('is re-ordered at today’s price with a notice, and still says what was paid', async () => {
    await customer.add('cushion', { fabric: 'velvet' });
    const order = await customer.order();
    await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').price = 1500));

    accepted(await reorder(customer, { source: { type: 'order', number: order.number } }));

    expect(await customer.line()).toMatchObject({
      total: 5500,
      changes: [
        {
          code: 'repriced',
          option: 'fabric',
          from: 1200,
          to: 1500,
          message: 'Fabric (Velvet) has gone up from £12.00 to £15.00.',
        },
      ],
    });
    expect(await findOrder(order.number, customer)).toMatchObject({
      total: 5200,
      lines: [{ unitPrice: 5200 }],
    });
  });

  test('brings its notice along when it joins an equal line', async () => {
    await customer.add('cushion', { fabric: 'velvet' });
    const { number } = await customer.order();
    await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').price = 1500));
    await customer.add('cushion', { fabric: 'velvet' });
    await reorder(customer, { source: { type: 'order', number } });
    expect(await customer.lines()).toMatchObject([
      { line: { quantity: 2 }, changes: [{ code: 'repriced' }] },
    ]);
  });

  test('can be re-ordered line by line, once each picked line is mended', async () => {
    await customer.add('curtain', linenCurtain);
    await customer.add('oak-board');
    const { number, lines } = await customer.order();
    await reimport('curtain', (curtain) => withdraw(curtain, 'fabric', 'linen'));
    const pick = (options) =>
      reorder(customer, {
        source: { type: 'order', number },
        picks: [{ lineId: lines[0].id, quantity: 2, options }],
      });

    expect(refused(await pick({})).field).toBe(`${lines[0].id}:fabric`);
    accepted(await pick({ fabric: 'cotton' }));

    expect(await customer.lines()).toMatchObject([{ total: 27_216, changes: [] }]);
  });
});

test('a renamed fabric still resolves everywhere, and the old order keeps the old name', async () => {
  await customer.add('cushion', { fabric: 'velvet' });
  const id = await save();
  const order = await customer.order();
  await customer.add('cushion', { fabric: 'velvet' });

  await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').label = 'Cotton velvet'));

  for (const [line] of [await customer.lines(), await savedLines(id)]) {
    expect(line).toMatchObject({ total: 5200, changes: [{ code: 'renamed', blocking: false }] });
  }
  expect((await findOrder(order.number, customer))!.lines[0].description[0].value).toBe('Velvet');
});

describe('a saved order', () => {
  test('loads whole after something else has been bought, and remains', async () => {
    await customer.add('curtain', linenCurtain, 2);
    await customer.add('cushion');
    const id = await save();
    await customer.order();
    await customer.add('oak-board');
    await customer.order();

    await reorder(customer, { source: { type: 'saved', id } });

    expect((await customer.lines()).map(({ total }) => total)).toEqual([36_288, 4000]);
    expect(await savedLines(id)).toHaveLength(2);
  });

  test('flags a retired fabric, is mended in place, and is whole again if the fabric returns', async () => {
    await customer.add('curtain', linenCurtain);
    const id = await save();
    const copy = accepted(await duplicateSavedOrder(customer.userId, id));
    await reimport('curtain', (curtain) => withdraw(curtain, 'fabric', 'linen'));
    const [flagged] = await savedLines(id);
    expect(flagged).toMatchObject({ total: 18_144, changes: [{ code: 'choice-retired', blocking: true }] });

    accepted(
      await editSavedOrder(customer.userId, id, {
        type: 'change',
        lineId: flagged.line.id,
        options: { fabric: 'cotton' },
      }),
    );
    expect(await savedLines(id)).toMatchObject([
      { today: { selections: { width: 135, drop: 210 } }, changes: [] },
    ]);

    await reimport('curtain');
    expect(await savedLines(copy)).toMatchObject([{ total: 18_144, changes: [] }]);
  });

  test.each([
    [true, []],
    [false, ['choice-retired', 'repriced']],
  ])('asked to keep the review’s mends (%s) is left with %j', async (updateSaved, codes) => {
    await customer.add('cushion', { colour: 'navy', monogram: 'A' }, 3);
    const id = await save();
    await reimport('cushion', (cushion) => {
      withdraw(cushion, 'colour', 'navy');
      optionOf(cushion, 'monogram').price = 600;
    });
    const picks = [{ lineId: (await savedLines(id))[0].line.id, quantity: 1, options: { colour: 'creme' } }];
    accepted(await reorder(customer, { source: { type: 'saved', id }, picks, updateSaved }));
    const [{ line, changes }] = await savedLines(id);
    expect([line.quantity, changes.map(({ code }) => code)]).toEqual([3, codes]);
  });

  test('is renamed, duplicated and listed, newest first', async () => {
    await customer.add('cushion');
    const id = await save();
    await renameSavedOrder(customer.userId, id, 'Study');
    await duplicateSavedOrder(customer.userId, id);
    expect((await listSavedOrders(customer.userId)).map(({ name }) => name)).toEqual([
      'Study (copy)',
      'Study',
    ]);
  });

  test('is ordered by a guest through its link, until that is revoked for good', async () => {
    await customer.add('cushion', { monogram: 'A' });
    const id = await save();
    await setSharing(customer.userId, id, true);
    const source = {
      type: 'shared',
      token: (await findSavedOrder(customer.userId, id))!.shareToken!,
    } as const;
    const friend = newShopper();

    accepted(
      await reorder(friend, {
        source,
        picks: [{ lineId: (await savedLines(id))[0].line.id, quantity: 1, options: { monogram: 'B' } }],
        updateSaved: true,
      }),
    );
    expect((await friend.line()).today.selections.monogram).toBe('B');
    expect((await savedLines(id))[0].today.selections.monogram).toBe('A');

    await setSharing(customer.userId, id, false);
    await setSharing(customer.userId, id, true);
    expect(await findReorderable(friend, source)).toBeUndefined();
  });
});
