import { beforeEach, expect, test } from 'vitest';
import { accepted, optionOf, refused, valueOf, withdraw } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { editBasket } from './edit-basket';

const giftWrap = {
  key: 'wrap',
  label: 'Wrap',
  kind: 'choice',
  values: [{ key: 'paper', label: 'Paper', price: 200 }],
};
const linenCurtain = { width: 135, drop: 210, fabric: 'linen' };
let shopper;

beforeEach(async () => {
  await stockSamples();
  shopper = newShopper();
});

test.each([
  ['nothing changes', () => undefined, 5700, []],
  [
    'a value is repriced',
    (cushion) => (valueOf(cushion, 'fabric', 'velvet').price = 1500),
    6000,
    [
      {
        code: 'repriced',
        option: 'fabric',
        blocking: false,
        from: 1200,
        to: 1500,
        message: 'Fabric (Velvet) has gone up from £12.00 to £15.00.',
      },
    ],
  ],
  [
    'the base is repriced',
    (cushion) => (cushion.price = 3500),
    5200,
    [{ code: 'repriced', from: 4000, to: 3500 }],
  ],
  [
    'a value is renamed',
    (cushion) => (valueOf(cushion, 'fabric', 'velvet').label = 'Cotton velvet'),
    5700,
    [{ code: 'renamed', option: 'fabric', blocking: false, from: 'Velvet', to: 'Cotton velvet' }],
  ],
  [
    'a value is retired',
    (cushion) => withdraw(cushion, 'fabric', 'velvet'),
    5700,
    [{ code: 'choice-retired', option: 'fabric', blocking: true }],
  ],
  [
    'an option is retired',
    (cushion) => (cushion.options = cushion.options.filter(({ key }) => key !== 'monogram')),
    5200,
    [{ code: 'option-retired', option: 'monogram', blocking: false }],
  ],
  [
    'an option changes kind',
    (cushion) => cushion.options.splice(3, 1, { key: 'monogram', label: 'Monogram', kind: 'toggle' }),
    5200,
    [{ code: 'option-retired', option: 'monogram' }],
  ],
  [
    'a limit tightens',
    (cushion) => (optionOf(cushion, 'monogram').maxLength = 3),
    5700,
    [{ code: 'out-of-range', option: 'monogram', blocking: true }],
  ],
  ['an optional option is added', (cushion) => cushion.options.push(giftWrap), 5700, []],
  [
    'an option with a default is added',
    (cushion) => cushion.options.push({ ...giftWrap, default: 'paper' }),
    5900,
    [{ code: 'option-added', option: 'wrap', blocking: false }],
  ],
  [
    'a required option is added',
    (cushion) => cushion.options.push({ ...giftWrap, required: true }),
    5700,
    [{ code: 'option-added', option: 'wrap', blocking: true }],
  ],
  [
    'the product is withdrawn',
    (cushion) => (cushion.active = false),
    5700,
    [{ code: 'product-unavailable', blocking: true }],
  ],
  ['the stock runs out', (cushion) => (cushion.stock = 0), 5700, [{ code: 'out-of-stock', blocking: true }]],
])('a line says exactly what differs when %s', async (_event, edit, unitPrice, changes) => {
  await shopper.add('cushion', { fabric: 'velvet', monogram: 'Mina' });
  await reimport('cushion', edit);
  expect(await shopper.line()).toMatchObject({ today: { unitPrice }, changes });

  await editBasket(shopper, { type: 'accept' });
  expect(await shopper.line()).toMatchObject({
    today: { unitPrice },
    changes: changes.filter(({ blocking }) => blocking),
  });
});

test('a retired fabric keeps its price and the measures until another is picked', async () => {
  const id = await shopper.add('curtain', linenCurtain);
  await reimport('curtain', (curtain) => withdraw(curtain, 'fabric', 'linen'));
  expect(await shopper.line()).toMatchObject({
    today: { selections: linenCurtain, unitPrice: 18_144 },
    changes: [{ message: 'Fabric: Linen is no longer offered. Please choose another.' }],
  });
  expect(refused(await shopper.change(id, { fabric: 'linen' })).field).toBe('fabric');

  accepted(await shopper.change(id, { fabric: 'cotton' }));
  expect(await shopper.line()).toMatchObject({
    today: { selections: { width: 135, drop: 210 }, unitPrice: 13_608 },
    changes: [],
  });
});

test('offering a retired fabric again makes its lines whole', async () => {
  await shopper.add('curtain', linenCurtain);
  await reimport('curtain', (curtain) => withdraw(curtain, 'fabric', 'linen'));
  await reimport('curtain');
  expect((await shopper.line()).changes).toEqual([]);
});

test('a blind that the grid no longer prices keeps its last price', async () => {
  await shopper.add('roller-blind', { width: 150, drop: 100 });
  await reimport('roller-blind', (blind) => {
    Object.assign(optionOf(blind, 'width'), { max: 120 }).price.grid.columnsUpTo = [40, 80, 120];
  });
  expect(await shopper.line()).toMatchObject({
    today: { unitPrice: 7200 },
    changes: [{ code: 'out-of-range', option: 'width' }],
  });
});

test('a change of unit does not turn 135 cm into 135 inches', async () => {
  await shopper.add('curtain', linenCurtain);
  await reimport('curtain', (curtain) => (optionOf(curtain, 'width').unit = 'in'));
  expect((await shopper.line()).changes.map(({ code }) => code)).toEqual(['option-added', 'option-retired']);
});

test('problems are mended one at a time, and mending one hides no other change', async () => {
  const id = await shopper.add('cushion', { fabric: 'velvet', colour: 'navy', monogram: 'Mina' });
  await reimport('cushion', (cushion) => {
    withdraw(cushion, 'fabric', 'velvet');
    withdraw(cushion, 'colour', 'navy');
    optionOf(cushion, 'monogram').price = 600;
  });
  accepted(await shopper.change(id, { fabric: 'linen' }));
  expect((await shopper.line()).changes).toMatchObject([
    { code: 'choice-retired', option: 'colour' },
    { code: 'repriced', option: 'monogram' },
  ]);
});
