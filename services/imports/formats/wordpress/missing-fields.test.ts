import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accepted } from '@/testing/samples';
import { readCatalogue } from '../../read-catalogue';

const sample = readFileSync('testing/imports/wxr-no-post-id.xml', 'utf8');
const siteIn = (text) => accepted(readCatalogue(Buffer.from(text), { currency: 'GBP' })).site;

test('posts with no ids stay at the top, with their category and numbered address', () => {
  expect(siteIn(sample)).toMatchObject({
    categories: [{ path: 'studio', name: 'Studio' }],
    entries: [
      { path: 'spring-glazes', categories: ['studio'], formerUrls: ['/~numbered/5'] },
      { path: 'new-kiln', categories: [], formerUrls: ['/~numbered/6'] },
    ],
  });
});

test('pages with no id anywhere neither nest nor take a stray picture', () => {
  const picture =
    '<item><wp:post_type>attachment</wp:post_type><wp:attachment_url>https://example.com/a.jpg</wp:attachment_url></item>';
  const text = sample
    .replaceAll('>post<', '>page<')
    .replaceAll(/\?p=\d/g, '')
    .replace('</channel>', `${picture}</channel>`);
  expect(siteIn(text).entries.map(({ path, image }) => [path, image])).toEqual([
    ['spring-glazes', undefined],
    ['new-kiln', undefined],
  ]);
});

test('a category that is named with and without its slug is one category', () => {
  const twice = '</category><category domain="category" nicename="our-studio">Studio</category>';
  expect(siteIn(sample.replace('</category>', twice))).toMatchObject({
    categories: [{ path: 'our-studio' }],
    entries: [{ categories: ['our-studio'] }, {}],
  });
});
