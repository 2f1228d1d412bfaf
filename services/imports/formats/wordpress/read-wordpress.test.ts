import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isTakenByShop } from '@/db/content-types/registry';
import { isValidPath } from '@/domain/shared/paths';
import { SEEDED } from '@/testing/arbitraries';
import { accepted, refused } from '@/testing/samples';
import { wordPressExport } from '@/testing/wordpress';
import { sanitiseHtml } from '../../../content/html/sanitise-html';
import { readCatalogue } from '../../read-catalogue';

const attempt = (bytes) => readCatalogue(bytes, { currency: 'GBP' });
const entriesOf = (items) => accepted(attempt(wordPressExport(items))).site.entries;

test('pages keep their tree in any script, and make way for the shop’s own addresses', () => {
  const page = (post_name, post_parent = 0) => ({ post_type: 'page', title: 'A', post_name, post_parent });
  expect(
    entriesOf([page('%ce%b5%ce%bd%ce%b1', 2), page('about'), page('blog'), page('news', 3)]).map(
      ({ path }) => path,
    ),
  ).toEqual(['about/ενα', 'about', 'blog-page', 'blog-page/news']);
});

test('what was not public is a draft with no date to publish it on', () => {
  expect(
    entriesOf([
      { post_password: 'x' },
      { status: 'private' },
      { status: 'future', post_password: 'x' },
      { status: 'draft' },
      { status: 'trash' },
    ]).map(({ active, date }) => [active, date]),
  ).toEqual(Array(4).fill([false, undefined]));
});

test('a body gets its paragraphs, keeps pictures and players as links, and points old links here', () => {
  const content =
    'One\nline\n\n[caption id="a"]<a href="x"><img src="/up/a.jpg" alt="A cat"></a> Tom[/caption]\n\n<a href="https://old.example/about/">Us</a><script>x</script>\n\n<pre>a\n\nb</pre>';
  expect(entriesOf([{ title: 'Tom &amp; <em>Jo</em>', 'content:encoded': content }])).toMatchObject([
    {
      name: 'Tom & Jo',
      body: '<p>One<br />line</p>\n<p><a href="https://old.example/up/a.jpg" title="Picture">A cat</a> Tom</p>\n<p><a href="/about/">Us</a></p>\n<pre>a\n\nb</pre>',
    },
  ]);
});

test.each([
  [wordPressExport([{ title: 'A' }]).subarray(0, -30), 'not well-formed XML'],
  [Buffer.from('<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "x">]><rss>&e;</rss>'), 'undefined entity'],
  [Buffer.from('<?xml version="1.0"?><feed/>'), 'not a WordPress export'],
])('a broken or foreign file is refused: %#', (bytes, cause) => {
  expect(refused(attempt(bytes)).detail).toContain(cause);
});

test('any items, with any parents, each get an address of their own and a safe body', () => {
  const jumble = fc
    .array(
      fc.constantFrom(
        '<img src="a.jpg" onerror="x">',
        '<script>',
        '</p>',
        '\n\n',
        '[gallery]',
        '[caption]',
        '<pre>',
        'é',
        '"',
        '<a href="javascript:x">',
      ),
    )
    .map((parts) => parts.join(''));
  const item = fc.record({
    post_type: fc.constantFrom('page', 'post'),
    post_parent: fc.nat(8),
    post_name: fc.oneof(fc.string(), fc.constantFrom('admin', 'a', '')),
    title: fc.string(),
    'content:encoded': jumble,
  });
  fc.assert(
    fc.property(fc.array(item, { maxLength: 8 }), (items) => {
      const entries = entriesOf(items);
      expect(new Set(entries.map(({ type, path }) => `${type} ${path}`)).size).toBe(items.length);
      for (const { type, path, name, body } of entries)
        expect([
          isValidPath(path),
          type === 'page' && isTakenByShop(path),
          name !== '',
          sanitiseHtml(body),
        ]).toEqual([true, false, true, body]);
    }),
    SEEDED,
  );
});
