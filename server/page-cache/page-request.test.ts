import { expect, test } from 'vitest';
import { readPageRequest } from './page-request';

const read = (url, headers = {}, method = 'GET') => readPageRequest({ method, url, headers });

test.each(['/', '/?p=12', '/about/us', '/products?sort=name&page=2', '/tags/oak', '/2015/05/hello.html'])(
  '%s may be a public page',
  (url) => expect(read(url)).toEqual({ url, isRouter: false }),
);

test.each([
  '/basket',
  '/admin/orders',
  '/preview/1',
  '/_next/static/a.js',
  '/sitemap.xml',
  '/products/apron?custom=1',
  '/products/apron?a=1&%63ustom',
  'http://shop.example/',
])('%s is left to Next', (url) => expect(read(url)).toBeUndefined());

test('a form is left to Next', () => expect(read('/products/apron', {}, 'POST')).toBeUndefined());

test('the router gets one copy of a page, wherever it comes from', () => {
  expect(read('/products?page=2&_rsc=a1-B', { rsc: '1' })).toEqual({
    url: '/products?page=2&_rsc',
    isRouter: true,
  });
  expect(read('/?_rsc=xyz', { rsc: '1' })).toEqual({ url: '/?_rsc', isRouter: true });
  expect(read('/', { rsc: '1' })).toBeUndefined();
});
