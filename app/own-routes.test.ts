import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isValidPath, RESERVED } from '@/domain/shared/paths';
import { listRoutes } from '@/testing/routes';

// The catch-all route serves content, so it is not one of the shop's own.
const urls = listRoutes()
  .map((route) => route.split(' ')[1])
  .filter((url) => url !== '/[[...path]]');

const firstSegments = (some: string[]) => new Set(some.map((url) => url.split('/')[1]));

test('RESERVED in domain/shared/paths.ts names exactly the paths that a page could otherwise shadow', () => {
  const publicFiles = readdirSync(new URL('../public', import.meta.url));
  const servedByCatchAll = ['categories', 'products', 'tags'];
  const taken = [...firstSegments(urls), ...publicFiles, ...servedByCatchAll];
  // A name such as robots.txt needs no reserving, because no page can have it.
  expect(RESERVED).toEqual(new Set(taken.filter(isValidPath)));
});
