import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { safeReturnPath } from './return-path';

test.each(['/basket', '/saved-orders/3/reorder?x=1'])('%s is a place to return to', (path) => {
  expect(safeReturnPath(path)).toBe(path);
});

test.each([
  'https://elsewhere.example',
  '//elsewhere.example',
  '/\\elsewhere.example',
  '/\t/elsewhere.example',
  '/.//elsewhere.example',
  'javascript:alert(1)',
  '',
])('%j is not', (path) => {
  expect(safeReturnPath(path)).toBeUndefined();
});

test('no jumble of slashes and dots leads off the site', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('/', '\\', '.', '\t', '@', 'x', '%2f', ':') }), (text) => {
      expect(new URL(safeReturnPath(`/${text}`) ?? '/', 'https://shop.example').origin).toBe(
        'https://shop.example',
      );
    }),
    SEEDED,
  );
});
