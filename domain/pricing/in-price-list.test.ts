import { expect, test } from 'vitest';
import { loadedList } from '@/testing/price-lists';
import { context, loaded, optionOf, valueOf } from '@/testing/samples';
import type { Product } from '../products/product';
import { configure } from './configure';
import { inPriceList } from './in-price-list';
import { lowestPrice } from './lowest-price';
import { recordPrices } from './price-history';
import { struckListingPrice } from './prior-price';
import { shownRule } from './shown-rule';

const eu = loadedList();

function parts(product: Product, options = {}) {
  const { basePrice, customisations, unitPrice } = configure(inPriceList(product, eu), options, context);
  return [basePrice, ...customisations.flatMap(({ price }) => price || []), unitPrice];
}

test('each part is converted and rounded once, so the parts add up to the price', () => {
  expect(parts(loaded('cushion'), { fabric: 'velvet', monogram: 'MW' })).toEqual([4680, 1400, 590, 6670]);
});

test.each([
  ['cushion', { rush: true }, [4680, 700, 5380]],
  ['oak-board', { engraving: 'For Jo' }, [2930, 590, 3520]],
  ['curtain', { width: 135, drop: 210, fabric: 'cotton' }, [0, 15_920, 15_920]],
  ['roller-blind', { width: 100, drop: 150 }, [0, 8070, 8070]],
  ['photo-mug', { glaze: 'black' }, [1640, 1640]],
])('the %s with %o is worked out in the shop’s currency first', (path, options, expected) => {
  expect(parts(loaded(path), options)).toEqual(expected);
});

test('a hand-set price replaces the converted one, unrounded, and only in its own list', () => {
  const cushion = { ...loaded('cushion'), prices: { eu: 4999, us: 1 } };
  valueOf(cushion, 'fabric', 'velvet').prices = { eu: 1495 };
  optionOf(cushion, 'monogram').prices = { us: 1 };
  expect(parts(cushion, { fabric: 'velvet', monogram: 'MW' })).toEqual([4999, 1495, 590, 7084]);
  expect(configure(inPriceList(cushion), { fabric: 'velvet' }, context).unitPrice).toBe(5200);
});

test('an option’s hand-set price is charged once, beside its values’ converted ones', () => {
  const cushion = loaded('cushion');
  optionOf(cushion, 'trims').prices = { eu: 100 };
  expect(parts(cushion, { trims: ['piping', 'tassels'] })).toEqual([4680, 450, 530, 5660]);
});

test('a variant follows the product’s hand-set price only if it has no price of its own', () => {
  const mug = { ...loaded('photo-mug'), prices: { eu: 1500 } };
  mug.variants[0].price = undefined;
  expect([parts(mug, { glaze: 'white' })[0], parts(mug, { glaze: 'black' })[0]]).toEqual([1500, 1640]);
  mug.variants[1].prices = { eu: 900 };
  expect(lowestPrice(inPriceList(mug, eu), context.today)).toBe(900);
});

test('a sale price is converted, and never raises a hand-set price', () => {
  const board = { ...loaded('oak-board'), terms: { salePrice: 2000 } };
  expect(parts(board)[0]).toBe(2340);
  expect(struckListingPrice(inPriceList(board, eu), context.today)).toBe(2930);
  const cheaper = { ...board, prices: { eu: 2200 } };
  expect(parts(cheaper)[0]).toBe(2200);
  expect(struckListingPrice(inPriceList(cheaper, eu), context.today)).toBeUndefined();
});

test('raising a hand-set price just before a sale does not raise what is struck through', () => {
  let board: Product = { ...loaded('oak-board'), prices: { eu: 2800 } };
  board = { ...board, priceHistory: recordPrices(board, '2030-01-01'), prices: { eu: 4000 } };
  board = { ...board, priceHistory: recordPrices(board, '2030-05-28'), terms: { salePrice: 2000 } };
  expect(struckListingPrice(inPriceList(board, eu), context.today)).toBe(2800);
});

test('nothing of another list is left on a product, in its history either', () => {
  const prices = { eu: 1, trade: 2 };
  const mug = { ...loaded('photo-mug'), prices };
  for (const part of [mug.variants[0], optionOf(mug, 'photo'), valueOf(mug, 'glaze', 'black')])
    part.prices = prices;
  mug.priceHistory = recordPrices(mug, context.today);
  expect(JSON.stringify(inPriceList(mug, eu))).not.toContain('trade');
  expect(JSON.stringify(inPriceList(mug))).not.toMatch(/trade|"eu"/);
});

test('a rate is shown to the minor unit, and a fixed amount as it will be charged', () => {
  expect(shownRule({ price: { perCharacter: 100 } }, eu)).toEqual({ perCharacter: 117 });
  expect(shownRule({ price: 500 }, eu)).toBe(590);
  expect(shownRule({ price: 500, prices: { eu: 0 } }, eu)).toBe(0);
});
