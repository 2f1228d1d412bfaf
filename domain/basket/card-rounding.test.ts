import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculateTotals } from '../tax/totals';
import { cardStep, roundedTotals } from './card-rounding';

test('a total in dinars is rounded down to ten fils, and one in pounds is left alone', () => {
  const bill = {
    lines: [{ amount: 5124, taxPercent: 0 }],
    delivery: [],
    discount: 0,
    pricesIncludeTax: true,
  };
  expect(roundedTotals(bill, cardStep('KWD'))).toMatchObject({ subtotal: 5124, discount: 4, total: 5120 });
  expect(roundedTotals(bill, cardStep('GBP'))).toMatchObject({ discount: 0, total: 5124 });
});

test('rounding reaches a multiple of ten at any rates of tax, and never raises a total', () => {
  const line = fc.record({
    amount: fc.integer({ min: 500, max: 500_000 }),
    taxPercent: fc.constantFrom(0, 5, 10, 16, 19),
  });
  const bills = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 6 }),
    delivery: line,
    discount: fc.integer({ min: 0, max: 300 }),
    pricesIncludeTax: fc.boolean(),
  });
  fc.assert(
    fc.property(bills, (bill) => {
      const { total } = roundedTotals(bill, 10);
      expect(total % 10).toBe(0);
      expect(total).toBeLessThanOrEqual(calculateTotals(bill).total);
    }),
    { seed: 18, numRuns: 150 },
  );
});
