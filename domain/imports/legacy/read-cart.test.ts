import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { accepted, refused } from '@/testing/samples';
import { readAnswers, splitPrice } from './read-answers';
import { cartKeys, readCart } from './read-cart';

const format = { keys: cartKeys, currency: 'GBP', minorUnits: false };
const line = { product_id: 1, quantity: 2, price: '52.00' };
const read = (cart, changes = {}) => readCart(JSON.stringify(cart), { ...format, ...changes });

/** Each way that shops write the same answers. */
const shapes = {
  texts: (pairs) => pairs.map((pair) => pair.join(': ')),
  Shopify: (pairs) => [...pairs, ['_hidden', 'x']].map(([name, value]) => ({ name, value })),
  WooCommerce: (pairs) => [
    ...pairs.map(([label, value], id) => ({
      id,
      key: `pa_${id}`,
      value: 'slug',
      display_key: label,
      display_value: value,
    })),
    { key: '_stock', display_key: 'Stock', value: 1 },
  ],
  Snipcart: (pairs) =>
    pairs.map(([name, value]) => ({ name, value, displayValue: value, type: 'dropdown', options: 'a|b' })),
  pairs: (pairs) => pairs,
  object: (pairs) => Object.fromEntries([...pairs, ['_hidden', 1], ['Blank', '']]),
};

test('any answers read the same in every shape', () => {
  const words = fc.stringMatching(/^[A-Zé][a-z ]{0,8}[a-z]$/);
  const pairs = fc.uniqueArray(fc.tuple(words, fc.stringMatching(/^[A-Z][a-z:, ]{0,8}[a-z]$/)), {
    selector: ([label]) => label,
  });
  fc.assert(
    fc.property(pairs, (given) => {
      for (const shape of Object.values(shapes))
        expect(readAnswers(shape(given))).toEqual(given.map(([label, value]) => ({ label, value })));
    }),
    SEEDED,
  );
});

test.each([
  ['Linen (+£8.00)', 'Linen', 800],
  ['Linen [+8,00]', 'Linen', 800],
  ['Linen + £8', 'Linen', 800],
  ['Linen - £8.00', 'Linen', 800],
  ['Cover only (-£6.00)', 'Cover only', -600],
  ['Rush (+15%)', 'Rush', undefined],
  ['Set (2)', 'Set (2)', undefined],
  ['Mum +2', 'Mum +2', undefined],
  ['Ada (Mum)', 'Ada (Mum)', undefined],
])('"%s" is "%s" at %s', (written, text, price) => {
  expect(splitPrice(written, 'GBP')).toEqual({ text, price });
});

test('a cart is read as a list, inside an object, keyed by hash, or encoded twice', () => {
  for (const cart of [[line], { items: [line] }, { a1b2: line }, line, JSON.stringify([line])])
    expect(accepted(read(cart))).toEqual([{ productId: '1', quantity: 2, price: 5200, answers: [] }]);
  expect(accepted(read([{ ...line, price: 5200 }], { minorUnits: true }))[0].price).toBe(5200);
});

test.each([
  [[{ ...line, price: undefined }], 'A line of the cart has no "price" that can be read as GBP'],
  [[{ ...line, price: '1,250' }], 'A line of the cart has no "price" that can be read as GBP'],
  [[{ ...line, quantity: 1.5 }], 'A line of the cart has no whole "quantity"'],
  [[], 'The cart has no lines'],
])('%j is not guessed at', (cart, detail) => {
  expect(refused(read(cart)).detail).toBe(detail);
});

test('any JSON gives a result, with nothing in it that PostgreSQL would refuse', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (customisations) => {
      for (const cart of [customisations, [{ ...line, customisations }]])
        expect(JSON.stringify(read(cart))).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
    }),
    SEEDED,
  );
});
