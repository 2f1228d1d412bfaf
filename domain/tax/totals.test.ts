import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { context } from '@/testing/samples';
import { creditRows, invoicedTotal } from '../orders/invoices';
import { allocate, sumOf } from '../shared/money';
import { describeTotals } from './describe-totals';
import { calculateTotals } from './totals';

const bill = (amounts, taxPercent, rest = {}) =>
  calculateTotals({
    lines: amounts.map((amount) => ({ amount, taxPercent })),
    delivery: { amount: 0, taxPercent: 0 },
    discount: 0,
    pricesIncludeTax: true,
    ...rest,
  });

test('5.00 off three lines of 20.00 is shared as 1.67, 1.67 and 1.66', () => {
  const { total, charges } = bill([2000, 2000, 2000], 0, { discount: 500 });
  expect([total, charges.lines.map(({ discount }) => discount)]).toEqual([5500, [167, 167, 166]]);
});

test('two lines of 1.99 including 20% tax are 3.32 net, 0.66 tax and 3.98 gross', () => {
  const totals = bill([199, 199], 20);
  expect([totals.total, describeTotals({ ...totals, taxName: 'VAT' }, undefined, context).included]).toEqual([
    398,
    '£3.32 net, and £0.66 VAT at 20%',
  ]);
});

test('three lines of 2.50 plus 7% tax come to 8.04', () => {
  expect(bill([250, 250, 250], 7, { pricesIncludeTax: false })).toMatchObject({ tax: 54, total: 804 });
});

test('tax is on what is left after the discount, and on delivery', () => {
  const totals = bill([10_000], 8.875, {
    pricesIncludeTax: false,
    discount: 1000,
    delivery: { amount: 500, taxPercent: 20 },
  });
  expect(describeTotals({ ...totals, taxName: 'Tax', discountCode: 'TEN' }, 'Post', context).parts).toEqual([
    ['Subtotal', '£100.00'],
    ['Discount (TEN)', '−£10.00'],
    ['Post', '£5.00'],
    ['Tax at 20%', '£1.00'],
    ['Tax at 8.875%', '£7.99'],
  ]);
  expect(totals.total).toBe(10_399);
});

test('an amount is shared exactly even where floats would slip, and nothing goes to what is free', () => {
  expect(allocate(999_999_999_999, [999_000_000_000, 0, 999_000_000_001])).toEqual([
    499_999_999_999, 0, 500_000_000_000,
  ]);
  expect(allocate(0, [0, 0])).toEqual([0, 0]);
});

const taxable = fc.record({ amount: fc.nat(5_000_000), taxPercent: fc.constantFrom(0, 5, 7, 8.875, 20, 27) });
const fraction = fc.integer({ min: 0, max: 100 });

test('lines, discount, tax and delivery always add up, and crediting in any parts leaves nothing', () => {
  fc.assert(
    fc.property(
      fc.array(taxable, { minLength: 1 }),
      taxable,
      fraction,
      fc.boolean(),
      fc.array(fraction),
      (lines, delivery, off, pricesIncludeTax, credits) => {
        const discount = Math.floor((sumOf(lines, ({ amount }) => amount) * off) / 100);
        const totals = calculateTotals({ lines, delivery, discount, pricesIncludeTax });
        expect(totals.discount).toBe(discount);
        expect(totals.total).toBe(
          totals.subtotal - discount + totals.delivery + (pricesIncludeTax ? 0 : totals.tax),
        );
        expect([sumOf(totals.taxes, ({ gross }) => gross), sumOf(totals.taxes, ({ tax }) => tax)]).toEqual([
          totals.total,
          totals.tax,
        ]);
        expect(
          totals.charges.lines.every(
            ({ amount, discount, tax, gross }) => discount <= amount && tax >= 0 && tax <= gross,
          ),
        ).toBe(true);

        const invoices = [{ rows: totals.taxes.map((band) => ({ ...band, text: '' })) }];
        for (const share of [...credits, 100]) {
          const amount = Math.floor((invoicedTotal(invoices) * share) / 100);
          invoices.push({ rows: creditRows(invoices, amount, '') });
          expect(invoicedTotal(invoices.slice(-1)) + amount).toBe(0);
        }
        expect([
          invoicedTotal(invoices),
          sumOf(
            invoices.flatMap(({ rows }) => rows),
            ({ tax }) => tax,
          ),
        ]).toEqual([0, 0]);
      },
    ),
    SEEDED,
  );
});
