import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sanitiseHtml } from './sanitise-html';

it.each([
  '<h2>Care</h2><ul><li>Wash <strong>cold</strong></li></ul>',
  '<table><tbody><tr><th scope="row">S</th><td colspan="2"></td></tr></tbody></table>',
  '<p><a href="https://example.com/?a=1&amp;b=2">A</a> <a href="mailto:a@example.com">B</a> <a href="/care">C</a></p>',
  '<p><img alt="Oak" src="/media/oak.jpg" /></p>',
])('keeps %s', (html) => {
  expect(sanitiseHtml(html)).toBe(html);
});

it.each([
  ['turns h1 into h2', '<h1>Oak</h1>', '<h2>Oak</h2>'],
  [
    'drops scripts, styles and frames',
    '<p>A</p><script>b()</script><style>p{}</style><iframe>c</iframe>',
    '<p>A</p>',
  ],
  ['drops classes, styles and handlers', '<p class="a" style="color:red" onclick="b()">A</p>', '<p>A</p>'],
  ['drops a link address with an unsafe scheme', '<p><a href=" JavaScript:b()">A</a></p>', '<p><a>A</a></p>'],
  ['drops empty paragraphs', '<p>&nbsp;</p><div><p><b><br></b></p></div><p>A</p>', '<p>A</p>'],
  [
    'makes paragraphs of plain text',
    'Oak & ash\r\n3 < 4\r\n\r\nOiled',
    '<p>Oak &amp; ash<br />3 &lt; 4</p>\n<p>Oiled</p>',
  ],
  ['makes a paragraph of text whose tags were all dropped', '<span>Oak</span>', '<p>Oak</p>'],
  ['keeps angle brackets in plain text', 'Ask <jo@example.com>', '<p>Ask &lt;jo@example.com&gt;</p>'],
  ['gives nothing for blank text', ' \n ', ''],
])('%s', (_behaviour, html, expected) => {
  expect(sanitiseHtml(html)).toBe(expected);
});

it.each([
  'https://example.com/a.png',
  '//example.com/a.png',
  '/\\example.com/a.png',
  '/&#9;/example.com/a.png',
  'data:image/png;base64,AA',
])('drops the image at %s, with the link and paragraph round it', (src) => {
  expect(sanitiseHtml(`<p><a href="/a"><img src="${src}"></a></p>`)).toBe('');
});

it('leaves nothing active in any jumble of tags, and changes nothing a second time', () => {
  const tags = 'p div h1 b a ul li table tr td span script svg textarea pre center select'.split(' ');
  const pieces = fc.constantFrom(
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} onclick="x">`]),
    ...[
      '<br>',
      '<img src="/a.png">',
      '<img src="//b">',
      '<!--',
      '-->',
      '<',
      '&',
      '&lt;',
      '&#13;',
      '&nbsp;',
      '\n\n',
      'oak',
    ],
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30, size: 'max' }), (parts) => {
      const once = sanitiseHtml(parts.join(''));
      expect(once).not.toMatch(/<(?:script|svg|h1)|<[^>]*(?:onclick|\/\/b)/);
      expect(sanitiseHtml(once)).toBe(once);
    }),
    { seed: 1, numRuns: 1_000 },
  );
});
