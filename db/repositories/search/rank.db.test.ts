import { beforeEach, expect, test } from 'vitest';
import { searchTerms } from '@/domain/search/search-text';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { namesFound } from '@/testing/content';
import { accepted } from '@/testing/samples';
import { db } from '../../client';
import { exactly, foldTerms } from './criteria';
import { rank } from './rank';

beforeEach(async () => {
  const names = ['A', 'Bb', 'Ccc', 'Dddd', 'Eeeee', 'Long oak shelf', 'The longest oak board of all'];
  const products = names.map((name) => ({ name, price: 100, summary: 'An oak board' }));
  accepted(
    await importCatalogue({ products: [...products, { name: 'Oak board', price: 1, active: false }] }),
  );
});

test.each(['oak', 'oak board'])(
  'with too many hits for %j to score, the best lead and each is on one page',
  async (text) => {
    const criteria = (await foldTerms(db(), searchTerms(text))).map(exactly);
    const inFull = await rank(db(), criteria, { page: 1, size: 24 });
    const pages = await Promise.all(
      [1, 2, 3, 4].map((page) => rank(db(), criteria, { page, size: 3 }, { inFull: 1, shortlist: 2 })),
    );
    expect(pages.map(({ total }) => total)).toEqual([7, 7, 7, 7]);
    expect(pages.flatMap(({ ids }) => ids)).toEqual(inFull.ids);
  },
);

test('words that were run together are found, though no known word is like them', async () => {
  expect(await namesFound('longoakshelf')).toEqual(['Long oak shelf']);
});
