import { expect, test } from 'vitest';
import { inEnglish } from '../words/english';
import { divideRounded, formatMoney } from './money';
import { signedMoney } from './phrase';

test.each([
  ['GBP', 123_456, '£1,234.56'],
  ['JPY', 1_200, 'JP¥1,200'],
  ['KWD', 1_250, 'KWD\u00a01.250'],
])('%s is written with its own number of decimals', (currency, amount, written) => {
  expect(formatMoney(amount, { currency, locale: 'en-GB' })).toBe(written);
});

test('a discount is written with a minus sign', () => {
  expect(inEnglish(signedMoney(-800, 'GBP'))).toBe('−£8.00');
});

test.each([
  [5n, 2n, 3],
  [249n, 100n, 2],
  [-5n, 2n, -3],
  [-1n, 3n, 0],
])('%i over %i rounds to %i', (top, bottom, rounded) => {
  expect(divideRounded(top, bottom)).toBe(rounded);
});
