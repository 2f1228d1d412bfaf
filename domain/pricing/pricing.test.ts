import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyLine, blindOptions, curtainOptions, SEEDED } from '@/testing/arbitraries';
import { context, loaded, optionOf, valueOf } from '@/testing/samples';
import { configure } from './configure';
import { lowestPrice } from './lowest-price';

const products = Object.fromEntries(
  ['cushion', 'curtain', 'roller-blind', 'photo-mug', 'oak-board'].map((path) => [path, loaded(path)]),
);
const priceOf = (path, options) => configure(products[path], options, context).unitPrice;
const curtain = { width: 135, drop: 210, fabric: 'cotton' };

test.each([
  ['cushion', {}, 4000],
  ['cushion', { fabric: 'velvet', monogram: 'Mina' }, 5700],
  ['cushion', { fabric: 'velvet', rush: true }, 5800],
  ['cushion', { trims: ['tassels', 'piping'] }, 4750],
  ['curtain', curtain, 13_608],
  ['curtain', { ...curtain, lining: 'blackout', 'weighted-hem': true }, 18_367],
  ['curtain', { ...curtain, lining: 'none', 'weighted-hem': true }, 13_608],
  ['roller-blind', { width: 120, drop: 120 }, 5400],
  ['roller-blind', { width: 120.5, drop: 120 }, 7200],
  ['roller-blind', { width: 60, drop: 120.5 }, 4800],
  ['photo-mug', { glaze: 'black' }, 1400],
  ['oak-board', { engraving: 'Bo' }, 2700],
  ['oak-board', { engraving: 'A & B' }, 2800],
  ['oak-board', { engraving: 'Zoe\u0308 👩‍👩‍👧 🇬🇧' }, 3000],
])('%s with %j costs %i', (path, options, price) => {
  expect(configure(products[path], options, context)).toMatchObject({ unitPrice: price, issues: {} });
});

test('a percentage is of the variant’s price', () => {
  const mug = loaded('photo-mug');
  optionOf(mug, 'handle-colour').price = { percent: 12.5 };
  expect(configure(mug, { glaze: 'black', 'handle-colour': '#123456' }, context).unitPrice).toBe(1575);
});

test('an option’s price and its value’s are rounded once, together', () => {
  const cushion = loaded('cushion');
  optionOf(cushion, 'fabric').price = { percent: 0.01 };
  valueOf(cushion, 'fabric', 'linen').price = { percent: 0.01 };
  expect(configure(cushion, { fabric: 'linen' }, context).unitPrice).toBe(4001);
});

test('a multi option’s own price is charged once', () => {
  const cushion = loaded('cushion');
  optionOf(cushion, 'trims').price = 1000;
  expect(configure(cushion, { trims: ['piping', 'tassels'] }, context).unitPrice).toBe(5750);
});

test('a discount that is larger than the price is refused, and no negative price is shown', () => {
  const cushion = loaded('cushion');
  optionOf(cushion, 'rush').price = -9000;
  expect(configure(cushion, { rush: true }, context)).toMatchObject({
    unitPrice: 0,
    issues: { rush: { code: 'below-zero' } },
  });
});

test('a rate per metre applies to a measure in inches', () => {
  const inInches = loaded('curtain');
  for (const key of ['width', 'drop']) optionOf(inInches, key).unit = 'in';
  expect(configure(inInches, { width: 100, drop: 50, fabric: 'cotton' }, context).unitPrice).toBe(15_484);
});

test('a size beyond the grid is refused, not sold for nothing', () => {
  const blind = loaded('roller-blind');
  optionOf(blind, 'drop').max = 300;
  expect(configure(blind, { width: 100, drop: 250 }, context).issues).toEqual({
    drop: { code: 'out-of-range', message: 'Drop must be at most 200 cm.' },
  });
});

test('an optional measure becomes required once a price depends on it', () => {
  const loose = loaded('curtain');
  optionOf(loose, 'drop').required = false;
  expect(configure(loose, { width: 100, fabric: 'cotton' }, context).issues.drop?.code).toBe('required');
});

test.each([
  ['cushion', 4000],
  ['curtain', 960],
  ['roller-blind', 3900],
  ['photo-mug', 1200],
])('%s is listed from %i', (path, price) => {
  expect(lowestPrice(products[path], context.today)).toBe(price);
});

describe('for any valid options', () => {
  test('the price is whole, the sum of its parts, and no lower than the listed price', () => {
    fc.assert(
      fc.property(anyLine, ({ product, options }) => {
        const { unitPrice, basePrice, customisations, issues } = configure(
          products[product],
          options,
          context,
        );
        expect(issues).toEqual({});
        expect(customisations.every(({ price }) => Number.isInteger(price))).toBe(true);
        expect(unitPrice).toBe(customisations.reduce((sum, { price }) => sum + price, basePrice));
        expect(unitPrice).toBeGreaterThanOrEqual(lowestPrice(products[product], context.today));
      }),
      SEEDED,
    );
  });

  test('an area price is within half a penny of the exact one', () => {
    fc.assert(
      fc.property(curtainOptions, ({ width, drop }) => {
        const exact = (width * drop * 4800) / 10_000;
        expect(Math.abs(priceOf('curtain', { width, drop, fabric: 'cotton' }) - exact)).toBeLessThanOrEqual(
          0.5,
        );
      }),
      SEEDED,
    );
  });

  test('the unit a measure is typed in makes no difference', () => {
    fc.assert(
      fc.property(curtainOptions, (options) => {
        const typed = { ...options, width: `${options.width * 10} mm`, drop: `${options.drop / 100} m` };
        expect(priceOf('curtain', typed)).toBe(priceOf('curtain', options));
      }),
      SEEDED,
    );
  });

  test('a larger blind never costs less', () => {
    fc.assert(
      fc.property(blindOptions, blindOptions, (one, other) => {
        const larger = { width: Math.max(one.width, other.width), drop: Math.max(one.drop, other.drop) };
        expect(priceOf('roller-blind', larger)).toBeGreaterThanOrEqual(priceOf('roller-blind', one));
      }),
      SEEDED,
    );
  });
});
