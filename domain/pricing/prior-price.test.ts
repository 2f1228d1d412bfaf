import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { context } from '@/testing/samples';
import { previewProduct } from '../catalogue/preview-product';
import { addDays } from '../shared/dates';
import { configure } from './configure';
import { recordPrices } from './price-history';
import { describeSale, struckListingPrice, struckPrice } from './prior-price';

const day = (number) => addDays('2030-01-01', number);

/** A product after it has been saved with each of these offers, on its day. */
function after(...saves) {
  return saves.reduce((earlier, [on, offer]) => {
    const product = previewProduct(
      {
        id: 1,
        path: 'chair',
        url: '/products/chair',
        name: 'Chair',
        images: [],
        priceHistory: earlier?.priceHistory,
      },
      { options: [], replacements: [], ...offer },
    );
    return { ...product, priceHistory: recordPrices(product, day(on)) };
  }, undefined);
}

function struck(product, on, input = {}) {
  const then = { ...context, today: day(on) };
  return struckPrice(product, configure(product, input, then), then);
}

const at = (price, salePrice?, dates = {}) => ({ price, terms: { salePrice, ...dates } });

test.each([
  [
    'a steady price',
    [
      [0, at(100)],
      [60, at(100, 70)],
    ],
    100,
  ],
  [
    'a price raised just before the sale',
    [
      [0, at(80)],
      [55, at(120)],
      [60, at(120, 70)],
    ],
    80,
  ],
  [
    'a price raised with the sale',
    [
      [0, at(80)],
      [60, at(120, 70)],
    ],
    80,
  ],
  [
    'a lower price that ended 30 days before',
    [
      [0, at(80)],
      [30, at(120)],
      [60, at(120, 70)],
    ],
    80,
  ],
  [
    'a lower price that ended 31 days before',
    [
      [0, at(80)],
      [29, at(120)],
      [60, at(120, 70)],
    ],
    120,
  ],
  [
    'a price raised during the sale',
    [
      [0, at(100)],
      [10, at(100, 70)],
      [60, at(150, 70)],
    ],
    100,
  ],
  [
    'an earlier sale',
    [
      [0, at(100, 75)],
      [40, at(100)],
      [60, at(100, 70)],
    ],
    75,
  ],
  [
    'an earlier sale that ended by its date',
    [
      [0, at(100, 75, { saleUntil: day(30) })],
      [60, at(100, 70)],
    ],
    75,
  ],
  [
    'an earlier sale that ended too long ago',
    [
      [0, at(100, 75, { saleUntil: day(29) })],
      [60, at(100, 70)],
    ],
    100,
  ],
  [
    'a sale that was called off before it began',
    [
      [0, at(100, 10, { saleFrom: day(59) })],
      [58, at(100)],
      [60, at(100, 70)],
    ],
    100,
  ],
  [
    'a sale that was cut again',
    [
      [0, at(100)],
      [50, at(100, 80)],
      [60, at(100, 70)],
    ],
    80,
  ],
  [
    'a sale that was made longer',
    [
      [0, at(100)],
      [50, at(100, 70, { saleUntil: day(60) })],
      [60, at(100, 70)],
    ],
    100,
  ],
  [
    'a sale whose start was backdated',
    [
      [0, at(80)],
      [55, at(120)],
      [60, at(120, 70, { saleFrom: day(0) })],
    ],
    80,
  ],
  ['a product that arrived on sale', [[60, at(100, 70)]], 100],
  [
    'a sale at the earlier price',
    [
      [0, at(70)],
      [55, at(120)],
      [60, at(120, 70)],
    ],
    undefined,
  ],
  [
    'a sale above the earlier price',
    [
      [0, at(60)],
      [55, at(120)],
      [60, at(120, 70)],
    ],
    undefined,
  ],
  [
    'the same sale a week after the last',
    [
      [0, at(100, 70, { saleUntil: day(53) })],
      [60, at(100, 70)],
    ],
    undefined,
  ],
  [
    'a cut that is no sale',
    [
      [0, at(100)],
      [60, at(70)],
    ],
    undefined,
  ],
])('after %s, the page and the list strike the same price', (_name, saves, expected) => {
  const product = after(...saves);
  for (const on of [60, 400])
    expect([struck(product, on), struckListingPrice(product, day(on))]).toEqual([expected, expected]);
});

test('an option’s earlier price counts, and one that is new counts at today’s', () => {
  const toggle = (key, price) => ({ key, label: key, kind: 'toggle', price });
  const product = after(
    [0, { ...at(100), options: [toggle('wax', 10)] }],
    [60, { ...at(100, 50), options: [toggle('wax', 40), toggle('box', 5)] }],
  );
  expect([{}, { wax: true }, { box: true }].map((input) => struck(product, 60, input))).toEqual([
    100, 110, 105,
  ]);
});

test('each variant has its own history', () => {
  const values = ['s', 'm', 'l'].map((key) => ({ key, label: key }));
  const sized = (...prices) => ({
    price: 0,
    options: [{ key: 'size', label: 'Size', kind: 'choice', required: true, values }],
    variants: prices.map(([price, salePrice], index) => ({
      options: { size: values[index].key },
      price,
      salePrice,
    })),
  });
  const product = after(
    [0, sized([100], [150])],
    [10, sized([100, 90], [150])],
    [50, sized([100, 90], [200], [300])],
    [60, sized([100, 90], [200, 140], [300, 250])],
  );
  expect(values.map(({ key }) => struck(product, 60, { size: key }))).toEqual([100, 150, 300]);
  expect([struck(product, 60), struckListingPrice(product, day(60))]).toEqual([100, 100]);
});

test('a history keeps only what a sale can look back to', () => {
  const saves = Array.from({ length: 20 }, (_, index) => [index * 10, at(100 + index)]);
  expect(after(...saves).priceHistory.map(({ prices }) => prices.price)).toEqual([115, 116, 117, 118, 119]);
});

test('the struck price agrees with a diary of every day’s prices', () => {
  const price = fc.integer({ min: 5, max: 9 });
  const save = fc.tuple(
    fc.integer({ min: 1, max: 25 }),
    price,
    fc.option(fc.integer({ min: 3, max: 6 }), { nil: undefined, freq: 2 }),
  );
  fc.assert(
    fc.property(fc.array(save, { maxLength: 8 }), (changes) => {
      let today = 0;
      const saves = [[0, at(9)], ...changes.map(([wait, usual, sale]) => [(today += wait), at(usual, sale)])];
      const diary = saves.flatMap(([from, { price, terms }], index) =>
        Array.from({ length: (saves[index + 1]?.[0] ?? today) - from + 1 }, (_, days) => ({
          on: from + days,
          paid: Math.min(price, terms.salePrice ?? price),
          onSale: terms.salePrice < price,
        })),
      );
      const now = diary.at(-1);
      const start = diary.findLastIndex(({ paid, onSale }) => !onSale || paid !== now.paid) + 1;
      const before = now.onSale ? diary.slice(0, start).filter(({ on }) => on >= diary[start].on - 30) : [];
      const lowest = Math.min(...before.map(({ paid }) => paid));
      expect(struck(after(...saves), today)).toBe(now.onSale && lowest > now.paid ? lowest : undefined);
    }),
    SEEDED,
  );
});

test('the editor is told what shoppers will see, on the first day of the sale', () => {
  const { priceHistory } = after([0, at(8_000)]);
  const told = (offer) =>
    describeSale({ ...after([60, offer]), priceHistory }, { ...context, today: day(60) });
  expect([
    told(at(12_000, 7_000)),
    told(at(12_000, 9_000)),
    told(at(12_000, 9_000, { saleFrom: day(91) })),
    told(at(12_000)),
  ]).toEqual([
    'Shoppers will see £70.00, with £80.00 struck through. That is the lowest price in the 30 days before the sale.',
    'Shoppers will pay £90.00, but nothing will be struck through or called a sale, because the lowest price in the 30 days before it is £80.00.',
    expect.stringContaining('with £120.00 struck through'),
    undefined,
  ]);
});
