import { expect, test } from 'vitest';
import { codeIn, languageAt, pathIn, withLinksChanged, withoutPrefix } from './addresses';
import { alternatesOf } from './alternates';

const german = { prefix: '/de' };

test.each([
  ['/', '/de'],
  ['/?page=2', '/de?page=2'],
  ['/basket', '/de/basket'],
  ['/delivery#times', '/de/delivery#times'],
  ['/feeds/blog.xml', '/de/feeds/blog.xml'],
  ['/orders/1001/invoice.pdf?token=a.b', '/de/orders/1001/invoice.pdf?token=a.b'],
  ['/administration', '/de/administration'],
])('%s is %s in German, and the prefix is added once', (plain, local) => {
  expect(pathIn(german, plain)).toBe(local);
  expect(pathIn(german, local)).toBe(local);
  expect(withoutPrefix(german, local)).toBe(plain);
  expect(pathIn({ prefix: '' }, plain)).toBe(plain);
});

test.each([
  '/admin',
  '/api/v1/basket',
  '/media/a.webp',
  '/sitemap.xml',
  '/_next/a',
  '#main',
  'https://example.com/a',
  '//example.com',
])('%s is the same in every language', (address) => expect(pathIn(german, address)).toBe(address));

test('an address names a language only by a whole first segment, and never before /admin or the API', () => {
  const tags = ['en-GB', 'de', 'zh-Hant'];
  const addresses = [
    '/de',
    '/de?q=1',
    '/zh-hant/basket',
    '/delivery',
    '/fr/basket',
    '/de/admin',
    '/de/api/v1/basket',
  ];
  expect(addresses.map((address) => languageAt(tags, address) ?? '')).toEqual([
    'de',
    'de',
    'zh-Hant',
    '',
    '',
    '',
    '',
  ]);
  expect(['/api/v1/basket', '/basket', '/about-us', '/'].filter(codeIn)).toEqual([]);
});

test('only the links in a body are changed', () => {
  const html =
    '<p>href="/a" <a title="B" href="/b">b</a><img src="/c"><a href="https://example.com/">d</a></p>';
  expect(withLinksChanged(html, (address) => pathIn(german, address))).toBe(html.replace('"/b"', '"/de/b"'));
});

test('a page has an alternate in each language, by its own path or the first language’s', () => {
  const page = { url: '/products/mug', translated: { de: '/products/becher', es: '/products/taza' } };
  expect(alternatesOf({ languages: ['en-GB', 'de', 'fr'], locale: 'en-GB' }, page)).toEqual({
    'en-GB': '/products/mug',
    de: '/de/products/becher',
    fr: '/fr/products/mug',
    'x-default': '/products/mug',
  });
  expect(alternatesOf({ languages: ['en-GB'], locale: 'en-GB' }, page)).toEqual({});
});
