import { expect, test } from 'vitest';
import { pathFromSegments, slugify, urlOf } from './paths';

test.each([
  ['Crème pouf', 'creme-pouf'],
  ["Baker's  dozen!", 'bakers-dozen'],
  ['Подушка й', 'подушка-й'],
  ['クッション ガ', 'クッション-ガ'],
  ['★', ''],
])('%s has the path %j', (name, path) => {
  expect(slugify(name)).toBe(path);
});

test('a URL in any script leads back to its path', () => {
  expect(pathFromSegments(urlOf('', 'о-нас/ткани').slice(1).split('/'))).toBe('о-нас/ткани');
});

test.each([['%'], ['%00'], ['..'], ['a b']])('%s can be no content’s path', (segment) => {
  expect(pathFromSegments([segment])).toBeUndefined();
});
