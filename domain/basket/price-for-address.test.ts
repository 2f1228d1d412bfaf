import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { context } from '@/testing/samples';
import { splitCredit } from '../orders/credit-lines';
import { creditRows, invoicedTotal } from '../orders/invoices';
import { sumOf } from '../shared/money';
import { taxLines } from '../tax/components';
import { describeTotals } from '../tax/describe-totals';
import { quoteGoods } from './quote';

const rate = (percent, place, rest = {}) => {
  const [country, region] = place.split(' ');
  return { taxClass: 'standard', percent, places: [{ country, region }], ...rest };
};
const rates = [
  rate(20, 'GB'),
  rate(23, 'IE'),
  rate(5, 'GB', { taxClass: 'reduced' }),
  rate(5, 'CA', { name: 'GST' }),
  rate(13, 'CA ON', { name: 'HST' }),
  rate(7, 'CA BC', { name: 'PST', level: 2, taxesDelivery: false }),
  rate(9.975, 'CA QC', { name: 'QST', level: 2 }),
];

function quote(place, { goods = [{}], post = {}, code, method, vatNumber, answers, ...terms } = {}) {
  const [country, region] = place.split(' ');
  const usual = { price: 0, freeFrom: null, transitDays: null, taxClass: 'standard' };
  const methods = [
    { ...usual, key: 'post', kind: 'flat', ...post },
    { ...usual, key: 'collect', kind: 'collection', price: 120 },
  ];
  return quoteGoods(
    goods.map((line) => ({
      amount: 1200,
      taxClass: 'standard',
      delivered: true,
      weightGrams: 0,
      surcharge: 0,
      ...line,
    })),
    {
      home: { country: 'GB' },
      pricesIncludeTax: true,
      taxName: 'VAT',
      rates,
      zones: [{ places: [], methods }],
      discount: code && { code: 'C', active: true, maxUses: null, minimumSpend: null, ...code },
      ...terms,
    },
    { to: { country, region }, method, vatNumber },
    context,
    answers,
  );
}

const taxesOf = ({ taxes }) =>
  taxLines(taxes, 'VAT')
    .map(({ name, tax }) => `${name} ${tax}`)
    .join(', ');

describe('when tax follows the address', () => {
  const following = (place, rest = {}) => quote(place, { taxFollowsAddress: true, ...rest });

  test.each([
    ['GB', 1200, 200],
    ['US NY', 1000, 0],
    ['IE', 1230, 230],
    ['CA BC', 1120, 120],
  ])('12.00 including 20 per cent at home is, to %s, %i', (place, total, tax) => {
    expect(following(place)).toMatchObject({ subtotal: total, total, tax });
  });

  test('a shop that has not asked for it charges the same everywhere', () => {
    expect([quote('US NY').total, quote('IE').total]).toEqual([1200, 1200]);
  });

  test('delivery and an amount off follow too, and the summary adds up from the listed prices', () => {
    const totals = following('US NY', { post: { price: 600 }, code: { kind: 'fixed', value: 240 } });
    expect(describeTotals(totals, 'Post', context).parts).toEqual([
      ['Subtotal', '£12.00'],
      ['VAT adjustment', '−£2.00'],
      ['Discount (C)', '−£2.00'],
      ['Post', '£5.00'],
    ]);
    expect([totals.total, totals.options.map(({ price }) => price)]).toEqual([1300, [500, 120]]);
  });

  test('each part of a delivery that is taxed like its goods loses its own tax', () => {
    const goods = [{}, { taxClass: 'reduced' }];
    expect(following('US NY', { goods, post: { price: 2520, taxFollowsGoods: true } }).delivery).toBe(2250);
  });

  test('free delivery is reached at the listed prices, and a collection is taxed at home', () => {
    expect(following('US NY', { post: { price: 600, freeFrom: 1200 } }).total).toBe(1000);
    expect(following('US NY', { method: 'collect' }).total).toBe(1320);
  });

  test('the unit price is what is rounded', () => {
    expect(following('US NY', { goods: [{ amount: 2997, quantity: 3 }] }).total).toBe(3 * 833);
  });

  test('a plug-in gives the destination’s rate, and the shop’s own rates the one in the price', () => {
    const answers = { prices: {}, rates: [{ percent: 8 }, { percent: 8 }] };
    expect(following('US NY', { answers }).total).toBe(1080);
    expect(following('US NY', { answers, rates: [] }).total).toBe(1200);
  });
});

describe('stacked taxes', () => {
  test.each([
    ['CA AB', 'GST 550'],
    ['CA ON', 'HST 1430'],
    ['CA BC', 'GST 550, PST 700'],
    ['CA QC', 'GST 550, QST 1098'],
  ])('100.00 with 10.00 delivery to %s bears %s', (place, taxes) => {
    const order = { pricesIncludeTax: false, goods: [{ amount: 10_000 }], post: { price: 1000 } };
    expect(taxesOf(quote(place, order))).toBe(taxes);
  });

  test('are found inside a price that includes them', () => {
    expect(
      describeTotals(quote('CA BC', { goods: [{ amount: 11_200 }] }), undefined, context).included,
    ).toEqual('£100.00 net, and £5.00 GST at 5% and £7.00 PST at 7%');
  });

  test('always add up, and crediting in any parts gives each of them back exactly', () => {
    const share = fc.integer({ min: 0, max: 100 });
    const order = fc.record({
      goods: fc.array(
        fc.record({ amount: fc.nat(500_000), taxClass: fc.constantFrom('standard', 'reduced') }),
        { minLength: 1 },
      ),
      post: fc.record({ price: fc.nat(5_000), taxFollowsGoods: fc.boolean() }),
      code: fc.record({ kind: fc.constantFrom('fixed', 'percent'), value: share }),
      pricesIncludeTax: fc.boolean(),
      taxFollowsAddress: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.constantFrom('CA BC', 'CA QC'), order, fc.array(share), (place, asked, credits) => {
        const { subtotal, discount, delivery, tax, total, taxes, method } = quote(place, asked);
        expect(total).toBe(subtotal - discount + method.price + (asked.pricesIncludeTax ? 0 : tax));
        expect([delivery, sumOf(taxLines(taxes, ''), (line) => line.tax)]).toEqual([method.price, tax]);

        const invoices = [{ rows: taxes }];
        for (const percent of [...credits, 100]) {
          const amount = Math.floor((invoicedTotal(invoices) * percent) / 100);
          const half = Math.floor(amount / 2);
          invoices.push({
            rows: splitCredit(creditRows(invoices, amount, ''), [half, amount - half]).flat(),
          });
        }
        const left = taxLines(
          invoices.flatMap(({ rows }) => rows),
          '',
        );
        expect(left.filter((line) => line.tax !== 0 || line.net !== 0)).toEqual([]);
      }),
      SEEDED,
    );
  });
});

test('under the reverse charge, goods and delivery lose their tax but a ticket keeps it', () => {
  const totals = quote('FR', {
    home: { country: 'IE' },
    taxNumber: 'IE1',
    rates: [rate(23, 'IE'), rate(20, 'FR')],
    approvedBuyers: [{ vatNumber: 'FR1' }],
    vatNumber: 'FR1',
    goods: [{ amount: 1230 }, { delivered: false, isTicket: true }],
    post: { price: 615 },
  });
  expect(totals).toMatchObject({ subtotal: 2200, delivery: 500, tax: 200, reverseCharged: ['goods'] });
});
