import sanitize from 'sanitize-html';

const INLINE = 'strong b em i u s del ins sub sup small mark code q cite abbr'.split(' ');
const TEXT_BLOCKS = 'p div h2 h3 h4 h5 h6'.split(' ');
const STRUCTURE = 'br hr blockquote pre ul ol li dl dt dd figure figcaption'.split(' ');
const TABLES = 'table caption thead tbody tfoot tr th td'.split(' ');

// Browsers read a backslash as a slash and skip tabs and line breaks, so "/\host" is another host too.
const SAME_SITE = /^\/(?!\/)[^\\\p{Cc}]+$/u;

const rules: sanitize.IOptions = {
  allowedTags: [...INLINE, ...TEXT_BLOCKS, ...STRUCTURE, ...TABLES, 'a', 'img'],
  allowedAttributes: {
    a: ['href', 'title'],
    abbr: ['title'],
    img: ['src', 'alt', 'width', 'height'],
    ol: ['start'],
    th: ['colspan', 'rowspan', 'scope'],
    td: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  nonTextTags: 'script style textarea option iframe noscript template title svg xmp'.split(' '),
  nestingLimit: 40,
  transformTags: {
    // The page's own heading is its only h1.
    h1: 'h2',
    // Unwrapping these would run their words into their neighbours'.
    ...Object.fromEntries(
      'section article aside header footer center address'.split(' ').map((tag) => [tag, 'div']),
    ),
    img: (tagName, attribs) => ({ tagName, attribs: { alt: '', ...attribs } }),
  },
  exclusiveFilter: ({ tag, attribs }) => tag === 'img' && !SAME_SITE.test(attribs.src ?? ''),
};

// These match the sanitiser's own output, in which every tag has one spelling.
const EMPTY_LINK = /<a(?: [^<>]*)?>(\s*)<\/a>/g;
const EMPTY_BLOCK = new RegExp(
  `<(${TEXT_BLOCKS.join('|')})>(?:\\s|<br />|</?(?:${INLINE.join('|')})>)*</\\1>`,
  'g',
);

const ANY_TAG = /<!|<\/?[a-z][a-z\d:-]*(?:[\s/][^<>]*)?>/i;

const MAX_PASSES = 50;

/** Makes HTML or plain text safe to show in a page. Sanitising the result again changes nothing. */
export function sanitiseHtml(html: string): string {
  let current = ANY_TAG.test(html) ? html : html.replaceAll('<', '&lt;');
  // Dropping one element can leave another empty, or nested in a way that parses differently.
  for (let pass = 0; pass < MAX_PASSES; pass += 1) {
    const next = sanitiseOnce(current);
    if (next === current) break;
    current = next;
  }
  return current;
}

function sanitiseOnce(html: string): string {
  const safe = sanitize(html.replace(/\r\n?/g, '\n'), rules)
    .replace(EMPTY_LINK, '$1')
    .replace(EMPTY_BLOCK, '')
    .trim();
  return safe.includes('<') ? safe : wrapParagraphs(safe);
}

function wrapParagraphs(text: string): string {
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean)
    .map((paragraph) => `<p>${paragraph.replaceAll('\n', '<br />')}</p>`)
    .join('\n');
}
