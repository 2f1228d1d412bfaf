import { expect, test } from 'vitest';
import { byline, keyOf, linkType, newPost, readKey } from './timeline';

const sam = { id: 1, kind: 'person', name: 'Sam' } as const;
const oak = { id: 2, kind: 'organisation', name: 'Oak & Co' } as const;

test('an entry is worded for who reads it, and where', () => {
  expect(byline({ poster: sam, on: oak, isOwn: false })).toEqual({ by: 'Sam', on: oak });
  expect(byline({ poster: sam, on: oak, isOwn: true }, oak.id)).toEqual({ by: 'You' });
  expect(byline({ poster: sam, on: sam, isOwn: false })).toEqual({ by: 'Sam' });
  expect(byline({ poster: null, on: oak, isOwn: false }).by).toEqual('Someone who has left');
});

test('a page’s key reads back, and anything else is no key', () => {
  const place = { id: 7, createdAt: new Date('2017-03-10T09:00:00.123Z') };
  expect(readKey(keyOf(place))).toEqual(place);
  expect(['', '1_', '9'.repeat(20) + '_1', "1_1'"].map(readKey)).toEqual(Array(4).fill(undefined));
});

test.each([
  ['youtu.be/abc', 'video'],
  ['https://player.vimeo.com/1', 'video'],
  ['https://example.com/fitting.MP4', 'video'],
  ['https://notyoutube.com/', 'link'],
  ['javascript:alert(1)//a.b', undefined],
  ['data:text/html,a.b', undefined],
  ['two words', undefined],
])('%s is posted as %s', (url, type) => {
  const post = newPost.safeParse({ body: '', url }).data;
  expect(post && linkType(post.url)).toBe(type);
});
