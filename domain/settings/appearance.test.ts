import { expect, test } from 'vitest';
import { accepted, refused } from '@/testing/samples';
import { parse } from '../shared/parse';
import { appearance, contrast, defaultAppearance } from './appearance';

test('contrast is as WCAG gives it', () => {
  expect(
    [contrast('#000000', '#ffffff'), contrast('#767676', '#ffffff')].map((ratio) => ratio.toFixed(2)),
  ).toEqual(['21.00', '4.54']);
});

test('the design’s own colours pass', () => {
  expect(accepted(parse(appearance, defaultAppearance))).toEqual(defaultAppearance);
});

test.each([
  [{ accent: '#f0c040' }, 'accent'],
  [{ paper: '#222222' }, 'paper'],
  [{ accent: 'red;}' }, 'accent'],
  [{ menuLinks: [{ name: 'Odd', url: 'javascript:alert(1)' }] }, 'menuLinks.0.url'],
])('%j is refused', (changes, field) => {
  expect(refused(parse(appearance, { ...defaultAppearance, ...changes })).field).toBe(field);
});
