import { describe, expect, test } from 'vitest';
import { context } from '@/testing/samples';
import { quoteGoods } from './quote';

const method = (key, rest = {}) => ({
  key,
  name: key,
  kind: 'flat',
  price: 0,
  bands: [],
  freeFrom: null,
  transitDays: null,
  taxClass: 'standard',
  note: '',
  ...rest,
});
const terms = {
  home: { country: 'GB' },
  pricesIncludeTax: false,
  taxName: 'Tax',
  discount: null,
  rates: [
    { taxClass: 'standard', percent: 20, places: [{ country: 'GB' }] },
    { taxClass: 'reduced', percent: 5, places: [{ country: 'GB' }] },
    { taxClass: 'standard', percent: 4, places: [{ country: 'US' }] },
    { taxClass: 'standard', percent: 7.25, places: [{ country: 'US', region: 'CA' }] },
  ],
  zones: [
    {
      places: [{ country: 'GB' }],
      methods: [
        method('collect', { kind: 'collection' }),
        method('post', { price: 500, freeFrom: 10_000, transitDays: 2 }),
      ],
    },
    {
      places: [
        { country: 'GB', postcode: 'IV' },
        { country: 'GB', postcode: 'PA2 ' },
        { country: 'GB', postcode: 'E' },
      ],
      methods: [method('far', { price: 1500 })],
    },
    { places: [{ country: 'RU' }], methods: [] },
    {
      places: [],
      methods: [
        method('air', {
          kind: 'weight',
          bands: [
            { upToGrams: 1000, price: 900 },
            { upToGrams: 5000, price: 2000 },
          ],
        }),
      ],
    },
  ],
};
const line = { amount: 4000, taxClass: 'standard', delivered: true, weightGrams: 1000, surcharge: 0 };
const code = {
  code: 'C',
  kind: 'fixed',
  value: 500,
  active: true,
  uses: 0,
  maxUses: null,
  minimumSpend: null,
  startsOn: null,
  endsOn: null,
};

const quote = ({ goods = [{}], to = { country: 'GB' }, method, discount, closures } = {}) =>
  quoteGoods(
    goods.map((each) => ({ ...line, ...each })),
    { ...terms, closures, discount: discount && { ...code, ...discount } },
    { to, method },
    context,
  );

describe('delivery', () => {
  test.each([
    ['LS1 4AP', 'post'],
    ['iv11aa', 'far'],
    ['PA2 6AA', 'far'],
    ['PA20 9AA', 'post'],
    ['E1 6AN', 'far'],
    ['EH1 1AA', 'post'],
  ])('to %s is by %s', (postcode, key) => {
    expect(quote({ to: { country: 'GB', postcode } }).method.key).toBe(key);
  });

  test.each([
    [1000, 900],
    [1001, 2000],
    [5001, undefined],
  ])('of %i g abroad costs %s', (weightGrams, price) => {
    expect(quote({ goods: [{ weightGrams }], to: { country: 'FR' } }).method?.price).toBe(price);
  });

  test('is refused to a zone with no methods, though another covers everywhere else', () => {
    expect(quote({ to: { country: 'RU' } }).options).toEqual([]);
  });

  test('is free from its threshold, counted after the discount, but for a surcharge', () => {
    expect(quote({ goods: [{ amount: 10_000 }] }).delivery).toBe(0);
    expect(quote({ goods: [{ amount: 10_000 }], discount: {} }).delivery).toBe(500);
    expect(quote({ goods: [{ amount: 10_000, surcharge: 1200 }] }).delivery).toBe(1200);
  });

  test('by collection has no surcharge, and is never the default', () => {
    expect(quote({ goods: [{ surcharge: 1200 }] }).options.map(({ key, price }) => [key, price])).toEqual([
      ['post', 1700],
      ['collect', 0],
    ]);
  });

  test('is not needed for tickets, even where nothing can be sent', () => {
    expect(quote({ goods: [{ delivered: false }], to: { country: 'RU' } })).toMatchObject({
      method: { kind: 'none' },
      total: 4000,
    });
  });

  test('is promised in working days from the slowest line', () => {
    // 1 June 2030 is a Saturday.
    expect(quote({ goods: [{ leadDays: 2 }, { leadDays: 5 }, {}] })).toMatchObject({
      madeBy: '2030-06-07',
      arrivesBy: '2030-06-11',
    });
  });

  test('is neither made nor carried on a holiday', () => {
    const closures = ['06-04', '06-11'].map((day) => ({ from: day, to: day }));
    expect(quote({ goods: [{ leadDays: 5 }], closures })).toMatchObject({
      madeBy: '2030-06-10',
      arrivesBy: '2030-06-13',
    });
  });
});

test.each([
  [{ country: 'GB' }, 800 + 200 + 100],
  [{ country: 'US', region: 'CA' }, 290 + 145],
  [{ country: 'US', region: 'NY' }, 160 + 80],
  [{ country: 'FR' }, 0],
])('tax to %o is %i', (to, tax) => {
  expect(quote({ goods: [{}, { taxClass: 'reduced' }], to }).tax).toBe(tax);
});

describe('a code', () => {
  test.each([
    [{ kind: 'percent', value: 12.5 }, 500, 500],
    [{ kind: 'fixed', value: 9000 }, 4000, 500],
    [{ kind: 'free-delivery' }, 0, 0],
    [{ startsOn: '2030-06-01', endsOn: '2030-06-01', minimumSpend: 4000 }, 500, 500],
  ])('%o takes off %i and leaves delivery at %i', (discount, off, delivery) => {
    expect(quote({ discount })).toMatchObject({ discount: off, delivery, discountCode: 'C' });
  });

  test.each([
    [{ startsOn: '2030-06-02' }, 'C starts on 2 June 2030.'],
    [{ endsOn: '2030-05-31' }, 'C ended on 31 May 2030.'],
    [{ minimumSpend: 4001 }, 'C is for orders of £40.01 or more.'],
    [{ uses: 2, maxUses: 2 }, 'C has been used up.'],
    [{ active: false }, 'C is no longer offered.'],
  ])('%o gives nothing, and says why', (discount, codeFault) => {
    expect(quote({ discount })).toMatchObject({ discount: 0, discountCode: undefined, codeFault });
  });
});
