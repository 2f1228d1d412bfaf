import { expect, it } from 'vitest';
import { checkCatalogue } from './check-catalogue';

it('reports a path used twice, whether given or made from the name', () => {
  const products = [
    { name: 'Board', path: 'oak-board', price: 1 },
    { name: 'Oak Board', price: 1 },
  ];
  expect(checkCatalogue({ products })).toEqual([
    { path: ['products', 1, 'path'], message: 'Another product already has the path "oak-board"' },
  ]);
});

it('lets different types share a path, and a parent be absent', () => {
  const gifts = { name: 'Gifts' };
  const pages = [gifts, { name: 'Team', path: 'about/team' }];
  expect(checkCatalogue({ pages, categories: [gifts], products: [{ ...gifts, price: 1 }] })).toEqual([]);
});

it("keeps pages, but not categories, off the shop's own routes", () => {
  const basket = { name: 'Basket' };
  expect(checkCatalogue({ pages: [basket], categories: [basket], products: [] })).toEqual([
    { path: ['pages', 0, 'path'], message: 'The shop uses "/basket" itself, so choose another path' },
  ]);
});

it('reports a name that makes no path', () => {
  const faults = checkCatalogue({
    categories: [{ name: '★' }],
    products: [{ name: '?', price: 1, categories: ['!'] }],
  });
  expect(faults.map(({ path }) => path.join('.'))).toEqual([
    'categories.0.path',
    'products.0.path',
    'products.0.categories.0',
  ]);
});
