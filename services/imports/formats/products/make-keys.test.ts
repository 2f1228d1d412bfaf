import fc from 'fast-check';
import { expect, it } from 'vitest';
import { key } from '@/domain/shared/field-schemas';
import { makeKeys } from './make-keys';

it('makes readable keys', () => {
  expect([...makeKeys(['Crème brûlée', 'S', 'S+', '½']).values()]).toEqual([
    'creme-brulee',
    's',
    's-plus',
    '1-2',
  ]);
});

it('leaves a shared slug to the plainest label', () => {
  const keys = makeKeys(['M*', 'M']);
  expect(keys.get('M')).toBe('m');
  expect(keys.get('M*')).toMatch(/^m-[\da-f]{8}$/);
});

it('gives any labels valid, distinct keys, whatever their order', () => {
  const awkward = fc.constantFrom(
    'S',
    's',
    'S+',
    'S plus',
    '½',
    '1/2',
    '★',
    '☆',
    'constructor',
    'x'.repeat(200),
  );
  fc.assert(
    fc.property(fc.uniqueArray(fc.oneof(awkward, fc.string({ unit: 'grapheme' }))), (labels) => {
      const keys = makeKeys(labels);
      expect(new Set(keys.values()).size).toBe(labels.length);
      expect([...keys.values()].filter((made) => !key.safeParse(made).success)).toEqual([]);
      expect(makeKeys(labels.toReversed())).toEqual(keys);
    }),
    { seed: 1, numRuns: 300 },
  );
});
