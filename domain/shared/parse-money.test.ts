import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatMoney } from './money';
import { decimalMarkOf, parseMoney } from './parse-money';
import { fail, ok } from './result';

describe('parseMoney', () => {
  it.each([
    ['12', 'GBP', 1200],
    ['12.5', 'GBP', 1250],
    ['19.99', 'GBP', 1999],
    ['.5', 'GBP', 50],
    ['0.290', 'GBP', 29],
    ['12.5000', 'GBP', 1250],
    [' £1,250.00 ', 'GBP', 125000],
    ['gbp 3', 'GBP', 300],
    ['-£5', 'GBP', -500],
    ['-0', 'GBP', 0],
    ['12,50', 'EUR', 1250],
    ['1.250,00 €', 'EUR', 125000],
    ["1'250.00", 'CHF', 125000],
    ['1,23,456.00', 'INR', 12345600],
    ['１２００', 'JPY', 1200],
    ['1,200', 'JPY', 1200],
    ['1200.00', 'JPY', 1200],
    ['1.250', 'KWD', 1250],
  ])('reads %j in %s as %i', (text, currency, amount) => {
    expect(parseMoney(text, currency)).toEqual(ok(amount));
  });

  it.each([
    ['', 'GBP', 'Is not an amount in GBP, such as 12.50'],
    ['$12', 'GBP', 'Is not an amount in GBP, such as 12.50'],
    ['1e3', 'JPY', 'Is not an amount in JPY, such as 1250'],
    ['1.2.3', 'GBP', 'Is not a number'],
    ['12 50', 'GBP', 'Is not a number'],
    ['0.999', 'GBP', 'Has too many decimals: GBP has 2'],
    ['12.5', 'JPY', 'Has too many decimals: JPY has none'],
    ['10000000.01', 'GBP', 'Is over the largest amount, 10000000 GBP'],
  ])('refuses %j in %s', (text, currency, detail) => {
    expect(parseMoney(text, currency)).toEqual(fail('invalid', detail));
  });

  it('refuses three digits after a lone mark unless told which mark is decimal', () => {
    expect(parseMoney('1,250', 'GBP')).toMatchObject({
      problem: { detail: expect.stringContaining('Could mean 1250') },
    });
    expect(parseMoney('1,250', 'GBP', '.')).toEqual(ok(125000));
    expect(parseMoney('1,250', 'GBP', ',')).toEqual(ok(125));
  });

  it('reads back every amount that the shop displays', () => {
    const formats = fc.constantFrom(
      { currency: 'GBP', locale: 'en-GB' },
      { currency: 'EUR', locale: 'de-DE' },
      { currency: 'EUR', locale: 'fr-FR' },
      { currency: 'INR', locale: 'en-IN' },
      { currency: 'JPY', locale: 'ja-JP' },
      { currency: 'KWD', locale: 'en-GB' },
    );
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), formats, (amount, format) => {
        expect(parseMoney(formatMoney(amount, format), format.currency)).toEqual(ok(amount));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('decimalMarkOf', () => {
  it('gives a mark only for a spelling that proves it', () => {
    const spellings = ['12,50 €', '£12.50', '1.000.000', '1,250', '12', ''];
    expect(spellings.map(decimalMarkOf)).toEqual([',', '.', ',', undefined, undefined, undefined]);
  });
});
