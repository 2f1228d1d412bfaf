import { describe, expect, test } from 'vitest';
import { context, loaded, optionOf, valueOf } from '@/testing/samples';
import { addLine } from '../basket/add-line';
import { applyEdit } from '../basket/apply-edit';
import { pickLines } from '../basket/reorder';
import { isBlocked, reviewBasket } from '../basket/review';
import { previewProduct } from '../catalogue/preview-product';
import { configure } from './configure';
import { lowestPrice } from './lowest-price';
import { checkPrices } from './price-warnings';

const make = (offer) =>
  previewProduct(
    { id: 1, path: 'chair', url: '/products/chair', name: 'Chair', images: [] },
    { options: [], replacements: [], ...offer },
  );
const toggle = (key, price, more = {}) => ({ key, label: key, kind: 'toggle', price, ...more });
const choice = (key, prices, more = {}) => ({
  key,
  label: key,
  kind: 'choice',
  required: true,
  values: Object.entries(prices).map(([value, price]) => ({ key: value, label: value, price })),
  ...more,
});
const measure = (key, more = {}) => ({
  key,
  label: key,
  kind: 'measure',
  unit: 'cm',
  required: true,
  min: 10,
  max: 100,
  ...more,
});
const grid = (prices) => ({
  grid: { rows: 'drop', columns: 'width', rowsUpTo: [50, 100], columnsUpTo: [50, 100], prices },
});
const sizes = [measure('width'), measure('drop')];
const chair = (terms = {}) => make({ price: 10_000, terms, options: [toggle('Unfinished', -5_000)] });

describe('what comes below zero', () => {
  const basketOf = (product) => ({ lines: [], products: [product], context });
  const add = (product, options) =>
    addLine(basketOf(product), { product: 'chair', quantity: 1, options }, 'a');

  test('cannot be added to a basket, and the refusal names the option', () => {
    expect(add(chair({ salePrice: 4_000 }), { Unfinished: true }).problem.fields).toEqual({
      Unfinished:
        'Chair cannot be sold like this, because “Unfinished” would take its price below zero. Please choose again, or contact us.',
    });
  });

  test.each([
    [4_999, ['Unfinished']],
    [5_000, []],
    [5_001, []],
  ])('at a sale price of %i with 50.00 off, the issues are %j', (salePrice, keys) => {
    expect(Object.keys(configure(chair({ salePrice }), { Unfinished: true }, context).issues)).toEqual(keys);
  });

  test('blocks a stored line and its re-order until the option is changed, and never shows as free', () => {
    const { lines } = add(chair(), { Unfinished: true }).value.basket;
    const basket = { ...basketOf(chair({ salePrice: 4_000 })), lines };
    const [line] = reviewBasket(basket).lines;
    expect([line.total, line.changes[0]]).toMatchObject([
      5_000,
      { code: 'out-of-range', option: 'Unfinished', blocking: true },
    ]);
    expect(isBlocked(reviewBasket(applyEdit(basket, { type: 'accept' }, '').value.basket))).toBe(true);
    expect(pickLines(basket, [{ lineId: 'a', quantity: 1, options: {} }]).ok).toBe(false);

    const mended = applyEdit(basket, { type: 'change', lineId: 'a', options: { Unfinished: false } }, '');
    const review = reviewBasket(mended.value.basket);
    expect([isBlocked(review), review.subtotal]).toEqual([false, 4_000]);
  });

  test('is refused even for a product that is free on purpose', () => {
    expect(add(chair({ salePrice: 0, freeOnPurpose: true }), { Unfinished: true }).ok).toBe(false);
  });

  test('is passed over for a listing’s price', () => {
    const finish = choice('finish', { raw: -5_000, waxed: -1_000, oiled: 0 });
    const variants = [
      { options: { size: 's' }, price: 3_000 },
      { options: { size: 'l' }, price: 9_000 },
    ];
    const required = toggle('kit', -5_000, { required: true });
    expect(
      [
        make({ price: 4_000, options: [finish] }),
        make({ price: 0, options: [choice('size', { s: 0, l: 0 }), required], variants }),
        make({ price: 4_000, options: [required] }),
      ].map((product) => lowestPrice(product, context.today)),
    ).toEqual([3_000, 4_000, 4_000]);
  });
});

describe('the warning about a price below zero', () => {
  const warning = (offer) => checkPrices(make(offer), context).belowZero;

  test('names the choices, the sale and the amount', () => {
    expect(checkPrices(chair({ salePrice: 4_000 }), context).belowZero).toBe(
      '"Chair" with Unfinished, in its sale, comes to -£10.00. What comes below zero is not sold.',
    );
  });

  test('covers a sale that is still to come, and not one that is over', () => {
    expect(checkPrices(chair({ salePrice: 4_000, saleFrom: '2031-01-01' }), context).belowZero).toContain(
      '-£10.00',
    );
    expect(
      checkPrices(chair({ salePrice: 4_000, saleUntil: '2030-05-31' }), context).belowZero,
    ).toBeUndefined();
  });

  test.each([
    ['two discounts together', [toggle('a', -600), toggle('b', -600)]],
    ['two percentages', [toggle('a', { percent: -60 }), toggle('b', { percent: -60 })]],
    ['two ticks of one option', [choice('m', { a: -600, b: -600 }, { kind: 'multi', required: false })]],
    [
      'a discount behind a dearer choice',
      [choice('c', { x: 0, y: 100 }), toggle('a', -1_200, { when: { option: 'c', in: ['y'] } })],
    ],
    [
      'a rate at the largest size',
      [measure('width'), toggle('a', { per: ['width'], unit: 'm', rate: -1_200 })],
    ],
    [
      'a rate for each character',
      [{ key: 't', label: 't', kind: 'text', maxLength: 12, price: { perCharacter: -100 } }],
    ],
    [
      'a discount beside a required photo and date',
      [
        { key: 'p', label: 'p', kind: 'upload', required: true },
        { key: 'd', label: 'd', kind: 'date', required: true, minDaysAhead: 3 },
        toggle('a', -1_200),
      ],
    ],
  ])('finds %s', (_name, options) => {
    expect(warning({ price: 1_000, options })).toContain('below zero');
  });

  test.each([
    ['values of one choice', [choice('c', { a: -600, b: -600 })]],
    ['more ticks than are allowed', [choice('m', { a: -600, b: -600 }, { kind: 'multi', maxChoices: 1 })]],
    ['a discount that a required charge outweighs', [choice('c', { x: 900 }), toggle('a', -1_200)]],
  ])('does not add up %s', (_name, options) => {
    expect(warning({ price: 1_000, options })).toBeUndefined();
  });
});

describe('the warning about a forgotten price', () => {
  const priced = grid([
    [100, 200],
    [300, 400],
  ]);

  test.each([
    [
      'a value with no grid',
      { options: [...sizes, choice('cloth', { linen: priced, silk: undefined })] },
      'cloth: silk',
    ],
    [
      'an empty cell of a grid',
      {
        options: [
          ...sizes,
          choice('cloth', {
            linen: grid([
              [100, 200],
              [300, 0],
            ]),
          }),
        ],
      },
      'width: 100 cm, drop: 100 cm',
    ],
    [
      'a priced choice that may be left out',
      { options: [choice('cloth', { linen: 500 }, { required: false })] },
      '"Chair" would',
    ],
    [
      'a variant with no price',
      {
        options: [choice('size', { s: 0, l: 0 })],
        variants: [{ options: { size: 's' }, price: 900 }, { options: { size: 'l' } }],
      },
      'size: l',
    ],
    ['a sale price of zero', { price: 900, terms: { salePrice: 0 } }, 'in its sale'],
    [
      'a discount of the whole price',
      { price: 900, options: [toggle('a', -100), toggle('b', { percent: -100 })] },
      'with b would',
    ],
  ])('finds %s', (_name, offer, words) => {
    expect(checkPrices(make({ price: 0, ...offer }), context).free).toContain(words);
  });

  test('ignores a cell of zero that no shopper can reach', () => {
    const options = [
      measure('width', { max: 50 }),
      measure('drop'),
      choice('cloth', {
        linen: grid([
          [100, 0],
          [300, 0],
        ]),
      }),
    ];
    expect(checkPrices(make({ price: 0, options }), context)).toEqual({});
  });

  test('is not given for the sample products, or for what is free on purpose', () => {
    const products = [
      ...['cushion', 'curtain', 'roller-blind', 'photo-mug'].map(loaded),
      make({ price: 0, terms: { freeOnPurpose: true } }),
    ];
    expect(products.map((product) => checkPrices(product, context))).toEqual([{}, {}, {}, {}, {}]);
  });

  test('tells a new way to have it for nothing from one that was there before', () => {
    const before = make({ price: 0, options: [choice('cloth', { swatch: undefined, linen: 500 })] });
    const after = structuredClone(before);
    optionOf(after, 'cloth').label = 'Cloth';
    expect(checkPrices(after, context, before).newlyFree).toBeUndefined();
    valueOf(after, 'cloth', 'linen').price = undefined;
    expect(checkPrices(after, context, before).newlyFree).toContain('Cloth: linen');
  });
});
