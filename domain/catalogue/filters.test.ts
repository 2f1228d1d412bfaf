import { expect, test } from 'vitest';
import { readFilters } from './filters';

test.each([
  ['min=20&max=49,50&available=1', { min: 2000, max: 4950, available: true }],
  ['min=cheap&available=0', { min: undefined, available: false }],
  ['min=99999999&available=false', { min: 1_000_000_000, available: false }],
  ['option=fabric:linen&option=fabric:velvet&option=junk', { options: { fabric: ['linen', 'velvet'] } }],
])('%s is read', (query, filters) => {
  expect(readFilters(new URLSearchParams(query), 'GBP')).toMatchObject(filters);
});
